//! Finds the loops that move through a text and never back, with a cursor in a pattern: KMP's
//! search, the loop that builds its table, and the wrong ideas that are like them.

use kmp_code::instrument::{
    CharacterComparison, Operand, Probe, character_comparisons, sequence_name,
};
use kmp_code::{Kind, Node};
use kmp_problems::matching::matched_lengths;
use prefix_table::prefix_table;

use super::evidence::Agreement;
use super::scan::Scan;
use crate::record::execution::Execution;
use crate::record::sample::Sample;

/// On passing runs, a cursor is the matched length at least this often, where either is not 0.
const MIN_FIT: f64 = 0.6;
/// Its value after the loop counts only if that is the matched length at least this often.
const MIN_FINAL_FIT: f64 = 0.85;

/// A variable that behaves as the matched length, in one loop.
#[derive(Clone)]
pub(crate) struct Cursor<'a> {
    pub(crate) name: &'a str,
    pub(crate) outer_loop: Node<'a>,
    /// Each comparison that it is in: the text's side, and the pattern's subscript.
    pub(super) comparisons: Vec<(Operand<'a>, Node<'a>)>,
    /// How many characters stand before the pattern, as in a string that is indexed from 1.
    pub(crate) padding: usize,
    is_checked_at_the_end: bool,
}

/// The matched length, once some characters have been read.
#[derive(Clone, Copy)]
pub(super) struct Observation {
    pub(super) moment: usize,
    pub(super) read: usize,
    pub(super) actual: i64,
    pub(super) right: i64,
    /// Whether the whole pattern has just matched. `right` is then that of its longest border.
    pub(super) follows_a_match: bool,
    is_at_the_end: bool,
}

impl Observation {
    pub(super) fn agrees(&self) -> bool {
        self.actual == self.right
    }

    pub(super) fn is_informative(&self) -> bool {
        self.actual != 0 || self.right != 0
    }
}

impl<'a> Cursor<'a> {
    /// For each loop, the variable that fits best, if one fits.
    pub(crate) fn all(sample: &Sample<'a>) -> Vec<Self> {
        let sites = sample
            .recorder
            .sites
            .iter()
            .filter(|site| site.probe == Probe::Iteration);
        let loops = sites
            .map(|site| site.node)
            .filter(|&node| !node.is_in_a_loop() && sample.recorder.sees_all_of(node));
        let best = |outer_loop| {
            let fitted = Self::guesses(outer_loop)
                .into_iter()
                .filter_map(|guess| guess.fitted(sample));
            fitted
                .rev()
                .max_by(|(a, _), (b, _)| a.total_cmp(b))
                .map(|(_, cursor)| cursor)
        };
        loops.filter_map(best).collect()
    }

    fn guesses(outer_loop: Node<'a>) -> Vec<Self> {
        let mut guesses = Vec::<Self>::new();
        for CharacterComparison {
            operands: [left, right],
            ..
        } in character_comparisons(outer_loop)
        {
            for (text, pattern) in [(left, right), (right, left)] {
                let Operand::Element(pattern) = pattern else {
                    continue;
                };
                let Some(name) = only_name(pattern) else {
                    continue;
                };
                match guesses.iter_mut().find(|guess| guess.name == name) {
                    Some(guess) => guess.comparisons.push((text, pattern)),
                    None => guesses.push(Self {
                        name,
                        outer_loop,
                        comparisons: vec![(text, pattern)],
                        padding: 0,
                        is_checked_at_the_end: false,
                    }),
                }
            }
        }
        let padded = Vec::from_iter(guesses.iter().map(|guess| Self {
            padding: 1,
            ..guess.clone()
        }));
        [guesses, padded].concat()
    }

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
        self.is_checked_at_the_end = fit(true).reaches(MIN_FINAL_FIT);
        (has_moved && fit(false).reaches(MIN_FIT)).then(|| (fit(false).share(), self))
    }

    pub(crate) fn pattern_name(&self) -> Option<Node<'a>> {
        sequence_name(self.comparisons[0].1)
    }

    pub(crate) fn text_name(&self) -> Option<Node<'a>> {
        sequence_name(self.text_subscript(self.comparisons[0].0)?)
    }

    /// As it is in a loop that builds a table.
    pub(super) fn is_in_its_own_pattern(&self) -> bool {
        self.text_name().map(Node::text) == self.pattern_name().map(Node::text)
    }

    /// The subscript itself, or the one that gives a variable its character.
    pub(super) fn text_subscript(&self, text: Operand<'a>) -> Option<Node<'a>> {
        match text {
            Operand::Element(subscript) => Some(subscript),
            Operand::Variable(name) => {
                let mut assigned = self
                    .outer_loop
                    .descendants()
                    .flat_map(Node::assignments)
                    .filter(|(target, _)| target.text() == name.text());
                assigned
                    .next()?
                    .1
                    .filter(|&value| sequence_name(value).is_some())
            }
        }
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

    /// `None` if the loop goes back in its text, or compares what was not logged.
    pub(crate) fn scans(&self, execution: &Execution<'a>) -> Option<Vec<Scan>> {
        let runs = execution.runs_of(self.outer_loop.statement()?).into_iter();
        let scans = runs
            .map(|moments| Scan::replay(self, execution, moments))
            .collect::<Option<Vec<_>>>()?;
        Some(
            scans
                .into_iter()
                .filter(|scan| !scan.comparisons.is_empty())
                .collect(),
        )
    }

    /// Whether each value of this variable is the text's next character, as in `for c in text`.
    pub(super) fn is_read_by_variable(&self, name: Node) -> bool {
        self.comparisons.iter().any(|&(text, _)| {
            matches!(text, Operand::Variable(own) if own.text() == name.text())
                && self.text_subscript(text).is_none()
        })
    }

    /// The cursor is seen as each character is first compared, since it may be falling back at any other time.
    pub(super) fn observations(&self, scan: &Scan) -> Vec<Observation> {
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

/// The one variable in an index such as `j` or `j + 1`.
fn only_name(subscript: Node<'_>) -> Option<&str> {
    let (_, index) = subscript.element_access()?;
    let names = Vec::from_iter(index.descendants().filter(|node| node.is_name()));
    let is_plain = !index
        .descendants()
        .any(|node| node.is(Kind::Subscript) || (node.is(Kind::Binary) && !node.is_sum()));
    (names.len() == 1 && is_plain).then(|| names[0].text())
}
