//! The first character after which the matched length is wrong.

use kmp_code::Node;
use kmp_code::instrument::{Probe, sequence_name};
use kmp_messages::{message, sentences};
use kmp_trace::{Symbol, quote};

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::roles::cursor::Cursor;
use crate::cause::roles::matched_length::Observation;
use crate::cause::roles::scan::Scan;
use crate::cause::words::code;
use crate::record::execution::{Event, Execution};
use crate::record::sample::Run;

/// `t[i++] == p[j++]` logs this many before its last index.
const EVENTS_IN_A_COMPARISON: usize = 3;

struct Departure<'a, 'b> {
    cursor: &'b Cursor<'a>,
    scan: Scan,
    seen: Observation,
}

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let departures = evidence.roles.suspect_cursors.iter().filter_map(|suspect| {
        let cursor = &suspect.cursor;
        let (scan, seen) = cursor.first_departure(run)?;
        let departure = Departure { cursor, scan, seen };
        // A cursor that only moves on may be looking for a subsequence, and rightly.
        let is_to_blame = if suspect.falls_back {
            suspect.goes_with_failure || departure.loses_an_occurrence()
        } else {
            suspect.goes_with_failure && departure.ends_in_a_false_match(&run.execution)
        };
        is_to_blame.then_some(departure)
    });
    let first = departures.min_by_key(|departure| departure.seen.moment)?;
    first.blame(&run.execution)
}

impl<'a> Departure<'a, '_> {
    fn pattern(&self) -> &[Symbol] {
        &self.scan.pattern[self.cursor.padding..]
    }

    fn loses_an_occurrence(&self) -> bool {
        let Observation {
            read,
            actual,
            right,
            follows_a_match,
            ..
        } = self.seen;
        actual < right
            && !follows_a_match
            && self.scan.text[read - right as usize..].starts_with(self.pattern())
    }

    fn ends_in_a_false_match(&self, execution: &Execution<'a>) -> bool {
        let last = execution
            .value(self.cursor.name, self.scan.moments.end - 1)
            .and_then(|value| value.integer());
        self.seen.actual > self.seen.right && last == Some(self.pattern().len() as i64)
    }

    fn blame(&self, execution: &Execution<'a>) -> Option<Blame> {
        let name = self.cursor.name;
        let Observation {
            moment,
            read,
            actual,
            right,
            follows_a_match,
            ..
        } = self.seen;
        let moment = self.before_its_own_steps(execution, moment);
        let value = execution.value(name, moment)?.integer()?;
        // Only a subscript such as `p[j + 1]`, or a padded pattern, makes it stand for another length.
        if value != actual && !self.cursor.has_an_offset() {
            return None;
        }
        let (written, write) = self.last_own_write(execution, moment)?;
        let pattern = quote(self.pattern());
        let is_in_a_table = self.cursor.is_in_its_own_pattern()
            && self.scan.origin == Some(self.cursor.padding + 1);
        let value = if value == actual {
            value.to_string()
        } else {
            message!(stands_for_a_length, value, length = actual)
        };
        let so_far = quote(&self.scan.text[..read]);
        let belief = match read {
            _ if is_in_a_table => message!(
                cause_wrong_border,
                read = quote(self.pattern().get(..=read).unwrap_or_default()),
                name,
                value,
                right
            ),
            0 => message!(cause_wrong_at_the_start, name, value),
            _ if follows_a_match => message!(
                cause_wrong_after_a_match,
                read = so_far,
                name,
                value,
                pattern,
                right
            ),
            _ => message!(
                cause_wrong_length,
                read = so_far,
                name,
                value,
                pattern,
                right
            ),
        };
        let is_another_loop = |outer: Node| !outer.contains(self.cursor.outer_loop);
        if written < self.scan.moments.start && write.node().enclosing_loops().any(is_another_loop)
        {
            let (line, earlier) = (self.cursor.outer_loop.line(), write.line());
            let text = sentences([belief, message!(was_left_over, line, earlier)]);
            let moment = self.scan.moments.start;
            return Some(Blame { moment, line, text });
        }
        let (written, line, origin) = match self.earlier_fallback(execution, written) {
            Some((fallback, line, to)) => (fallback, line, message!(fell_back_too_far, line, to)),
            None => (
                written,
                write.line(),
                self.how(execution, written, write.line())
                    .unwrap_or_else(|| message!(was_set, line = write.line())),
            ),
        };
        let text = sentences([belief, origin]);
        // A cursor that should have fallen back is wrong from the mismatch on.
        let last_compared = self
            .scan
            .comparisons
            .iter()
            .rfind(|compared| compared.position < read);
        let moment = last_compared
            .filter(|_| actual > right)
            .map_or(written, |compared| written.max(compared.moment));
        Some(Blame { moment, line, text })
    }

    /// It passes over a write such as `j = saved[top]`, if that only restores the value that `j` had.
    fn last_own_write<'e>(
        &self,
        execution: &'e Execution<'a>,
        moment: usize,
    ) -> Option<(usize, &'e Event<'a>)> {
        let name = self.cursor.name;
        let (written, write) = execution.last_write(name, moment)?;
        let restores = |(_, earlier): &(usize, &Event)| {
            let statement = execution
                .statement_at(written)
                .map(|(_, event)| event.node());
            let reads_a_saved_value = |statement: Node| {
                let mut reads = statement.descendants().filter_map(Node::element_access);
                statement.line() == write.line()
                    && reads.next().is_some_and(|(_, index)| !index.mentions(name))
            };
            earlier.datum() == write.datum() && statement.is_some_and(reads_a_saved_value)
        };
        let earlier = written
            .checked_sub(1)
            .and_then(|before| execution.last_write(name, before));
        earlier.filter(restores).or(Some((written, write)))
    }

    /// In `p[j++]`, the write is logged before the index.
    fn before_its_own_steps(&self, execution: &Execution<'a>, moment: usize) -> usize {
        let is_in_a_comparison = |(_, event): &(usize, &Event)| {
            let mut subscripts = self.cursor.subscripts();
            subscripts.any(|subscript| subscript.contains(event.node()))
        };
        let earlier = execution.during(moment.saturating_sub(EVENTS_IN_A_COMPARISON)..moment);
        let steps = earlier.filter(is_in_a_comparison);
        let mut steps = steps.filter(|(_, event)| event.is(Probe::Write) && event.site.offset != 0);
        steps.next_back().map_or(moment, |(step, _)| step - 1)
    }

    /// Whether anything but the cursor's own comparisons may have looked at the pattern since then.
    fn may_have_compared_since(&self, execution: &Execution<'a>, since: usize) -> bool {
        let pattern = self.cursor.pattern_name().map(Node::text);
        let mut later = execution.during(since + 1..self.seen.moment.max(since + 1));
        later.any(|(_, event)| {
            let reads_the_pattern = event.is(Probe::Index)
                && sequence_name(event.node()).map(Node::text) == pattern
                && self.cursor.subscripts().all(|own| own != event.node());
            reads_the_pattern || event.is(Probe::Enter)
        })
    }

    /// For a cursor that is too low though its last write raised it: the moment, the line and the
    /// value of the write that lowered it, on the same character.
    fn earlier_fallback(
        &self,
        execution: &Execution<'a>,
        written: usize,
    ) -> Option<(usize, usize, i64)> {
        let began = self
            .scan
            .comparisons
            .iter()
            .find(|compared| compared.position + 1 == self.seen.read)?
            .moment;
        let (moment, write) = execution
            .last_write(self.cursor.name, written.checked_sub(1)?)
            .filter(|&(moment, _)| moment > began)?;
        let value = |moment: usize| execution.value(self.cursor.name, moment)?.integer();
        let to = value(moment)?;
        (self.seen.actual < self.seen.right && to < value(moment - 1)? && to < value(written)?)
            .then_some((moment, write.line(), to))
    }

    /// A sentence on the write at this moment, if something about it is plainly amiss.
    fn how(&self, execution: &Execution<'a>, written: usize, line: usize) -> Option<String> {
        let (began, _) = execution.statement_at(written)?;
        let mut indices = execution
            .during(began..written)
            .filter(|(_, event)| event.is(Probe::Index));
        if let Some((_, event)) = indices.find(|(_, event)| {
            event
                .datum()
                .and_then(|index| index.integer())
                .is_some_and(|index| index < 0)
        }) {
            return Some(message!(
                was_set_from_a_negative_index,
                line,
                subscript = code(event.node()),
                index = event.datum()?
            ));
        }
        let last = self
            .scan
            .comparisons
            .iter()
            .rfind(|compared| compared.position < self.seen.read)?;
        let character = self.scan.text[last.position];
        let was_a_mismatch = self
            .scan
            .pattern
            .get(usize::try_from(last.pattern_index).ok()?)
            != Some(&character);
        let character = quote(&[character]);
        match (was_a_mismatch, last.moment < written) {
            (true, true)
                if self.seen.actual < self.seen.right
                    && !self.may_have_compared_since(execution, last.moment) =>
            {
                Some(message!(was_set_and_not_compared_again, line, character))
            }
            (true, false) if self.seen.actual > self.seen.right => {
                Some(message!(was_set_and_stayed, line, character))
            }
            _ => None,
        }
    }
}
