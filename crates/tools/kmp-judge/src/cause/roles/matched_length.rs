//! Holds a cursor against the matched length: the longest prefix of the pattern that ends here.

use kmp_code::instrument::Probe;
use kmp_messages::message;
use kmp_problems::matching::matched_lengths;
use prefix_table::prefix_table;

use super::agreement::{
    Agreement, MIN_CURSOR_FIT, MIN_FINAL_CURSOR_FIT, best_fit, goes_with_failure,
};
use super::correct::Correct;
use super::cursor::Cursor;
use super::scan::Scan;
use crate::record::sample::{Run, Sample};

/// A cursor that is not always the matched length.
pub(crate) struct SuspectCursor<'a> {
    pub(crate) cursor: Cursor<'a>,
    pub(crate) falls_back: bool,
    /// Whether it is wrong more often in the runs that fail.
    pub(crate) goes_with_failure: bool,
}

/// The matched length, once some characters have been read.
#[derive(Clone, Copy)]
pub(crate) struct Observation {
    pub(crate) moment: usize,
    pub(crate) read: usize,
    pub(crate) actual: i64,
    pub(crate) right: i64,
    /// Whether the whole pattern has just matched. `right` is then that of its longest border.
    pub(crate) follows_a_match: bool,
    is_at_the_end: bool,
}

impl Observation {
    fn agrees(&self) -> bool {
        self.actual == self.right
    }

    fn is_informative(&self) -> bool {
        self.actual != 0 || self.right != 0
    }
}

/// For each loop, the variable that fits best, if one fits.
pub(super) fn cursors<'a>(sample: &Sample<'a>) -> Vec<Cursor<'a>> {
    let loops = sample
        .recorder
        .sites_of(Probe::Iteration)
        .map(|site| site.node);
    let outermost = loops.filter(|&node| !node.is_in_a_loop() && sample.recorder.sees_all_of(node));
    let best = |outer_loop| {
        let guesses = Cursor::guesses(outer_loop).into_iter();
        best_fit(guesses.filter_map(|guess| guess.fitted(sample)))
    };
    outermost.filter_map(best).collect()
}

pub(super) fn suspects<'a>(
    sample: &'a Sample<'a>,
    cursors: &[Cursor<'a>],
    correct: &mut Correct<'a>,
) -> Vec<SuspectCursor<'a>> {
    let mut suspects = Vec::new();
    for cursor in cursors {
        if correct.contains(cursor.outer_loop) {
            continue;
        }
        let falls_back = cursor.falls_back(sample);
        let scans = sample
            .all()
            .flat_map(|run| cursor.scans(&run.execution).unwrap_or_default());
        let observations = scans.flat_map(|scan| cursor.observations(&scan));
        let has_searched = |run: &Run<'a>| cursor.has_a_search(run);
        if !Agreement::of(observations.map(|seen| seen.agrees())).is_perfect() {
            let departs = |run: &Run<'a>| cursor.first_departure(run).is_some();
            suspects.push(SuspectCursor {
                cursor: cursor.clone(),
                falls_back,
                goes_with_failure: goes_with_failure(sample, departs),
            });
        } else if falls_back && sample.subject.as_ref().is_some_and(has_searched) {
            let (line, name) = (cursor.outer_loop.line(), cursor.name);
            correct.add(cursor.outer_loop, message!(cursor_is_right, line, name));
        }
    }
    suspects
}

impl<'a> Cursor<'a> {
    fn fitted(mut self, sample: &Sample<'a>) -> Option<(f64, Self)> {
        let (mut observations, mut has_moved) = (Vec::new(), false);
        self.is_checked_at_the_end = true;
        for run in sample.all() {
            for scan in self.scans(&run.execution)? {
                has_moved |= scan
                    .comparisons
                    .windows(2)
                    .any(|pair| pair[0].pattern_index != pair[1].pattern_index);
                observations.extend(
                    self.observations(&scan)
                        .into_iter()
                        .filter(|_| !run.fails() || sample.passing.is_empty()),
                );
            }
        }
        let fit = |is_at_the_end: bool| {
            let counted = observations
                .iter()
                .filter(|seen| seen.is_at_the_end == is_at_the_end && seen.is_informative());
            Agreement::of(counted.map(Observation::agrees))
        };
        self.is_checked_at_the_end = fit(true).reaches(MIN_FINAL_CURSOR_FIT);
        (has_moved && fit(false).reaches(MIN_CURSOR_FIT)).then(|| (fit(false).share(), self))
    }

    /// Whether the cursor is ever made smaller within its loop, other than as the loop begins.
    pub(super) fn falls_back(&self, sample: &Sample<'a>) -> bool {
        let falls = |scan: &Scan| {
            scan.comparisons
                .windows(2)
                .any(|pair| pair[1].pattern_index < pair[0].pattern_index)
        };
        sample.all().any(|run| {
            self.scans(&run.execution)
                .is_some_and(|scans| scans.iter().any(falls))
        })
    }

    /// Whether the loop ran to a proper end, and was not building a table.
    fn has_a_search(&self, run: &Run<'a>) -> bool {
        !self.is_in_its_own_pattern()
            && run.execution.is_complete
            && self
                .scans(&run.execution)
                .is_some_and(|scans| scans.iter().any(|scan| scan.text.len() > 1))
    }

    /// The first time that it is not the matched length.
    pub(crate) fn first_departure(&self, run: &Run<'a>) -> Option<(Scan, Observation)> {
        self.scans(&run.execution)?.into_iter().find_map(|scan| {
            let mut observations = self.observations(&scan).into_iter();
            Some((scan, observations.find(|seen| !seen.agrees())?))
        })
    }

    /// The cursor is seen as each character is first compared, since it may be falling back at any other time.
    fn observations(&self, scan: &Scan) -> Vec<Observation> {
        let Some(pattern) = scan
            .pattern
            .get(self.padding..)
            .filter(|pattern| !pattern.is_empty())
        else {
            return Vec::new();
        };
        let (lengths, border) = (
            matched_lengths(&scan.text, pattern),
            prefix_table(pattern)[pattern.len() - 1],
        );
        let observe = |moment: usize, read: usize, index: i64, is_at_the_end: bool| {
            let (actual, length) = (
                index - self.padding as i64,
                read.checked_sub(1).map_or(0, |last| lengths[last]),
            );
            let follows_a_match = length == pattern.len();
            let right = if follows_a_match && actual != length as i64 {
                border
            } else {
                length
            };
            Observation {
                moment,
                read,
                actual,
                right: right as i64,
                follows_a_match,
                is_at_the_end,
            }
        };
        let firsts = scan
            .comparisons
            .chunk_by(|a, b| a.position == b.position)
            .map(|alike| alike[0]);
        let mut observations = Vec::from_iter(
            firsts.map(|first| observe(first.moment, first.position, first.pattern_index, false)),
        );
        let end = scan.end.filter(|_| self.is_checked_at_the_end);
        observations
            .extend(end.map(|(moment, index)| observe(moment, scan.text.len(), index, true)));
        observations
    }
}
