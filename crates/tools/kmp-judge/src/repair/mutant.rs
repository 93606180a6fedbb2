//! A solution with one mutation, or with several in turn.

use kmp_code::mutate::{self, Mutation, Priority};
use kmp_messages::{Message, id, message, sentences};
use kmp_values::text;

use super::diff::{self, Hunk};
use crate::compile::builder::Builder;

#[derive(Clone)]
pub(super) struct Mutant(Vec<Mutation>);

/// A mutant that fixes one failing case, but fails another.
pub(super) struct PartialFix {
    pub(super) mutant: Mutant,
    pub(super) passed: usize,
}

/// How a repaired file's work grows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Speed {
    /// It passes every case, and its steps were not seen to grow.
    Fine,
    /// It passes every case.
    Superlinear,
    /// It passes every short case, and runs out of time on a long one.
    TooSlow,
}

/// A file that has passed every case, or as many as its `speed` says.
#[derive(Debug)]
pub struct Repair {
    /// Each line of the user's file that had a bug, in order, with what was wrong there.
    pub bugs: Vec<(usize, Message)>,
    /// Those of the one bug that a hint points at. It may have been made in two places.
    pub first_lines: Vec<usize>,
    /// How many other bugs there are.
    pub(crate) others: usize,
    pub source: String,
    pub speed: Speed,
    /// Whether the bug has been told in other words, with which a kind of change could only disagree.
    pub(crate) is_explained: bool,
}

impl Repair {
    /// That there is one, without giving it away.
    pub fn summary(&self) -> String {
        let (lines, others) = (text::list(&self.first_lines, id::list_and), self.others);
        let place = message!(on_these_lines, count = self.first_lines.len(), lines);
        let found = match (others, self.speed) {
            (1.., _) => message!(first_of_several_bugs, place, others),
            (0, Speed::TooSlow) => message!(a_change_ends_the_wrong_answers, place),
            (0, _) => message!(a_change_passes, place),
        };
        sentences([found].into_iter().chain(self.on_its_speed()))
    }

    pub fn explanation(&self) -> String {
        // One of several changes may only make up for another, and be no bug at all.
        let bugs = self
            .bugs
            .iter()
            .filter(|_| !self.is_explained && self.others == 0);
        let bugs = bugs.map(|(line, bug)| message!(the_bug_at_line, line, bug));
        let outcome = match self.speed {
            Speed::TooSlow => message!(changed_so_it_is_right),
            _ => message!(changed_so_it_passes),
        };
        sentences(bugs.chain([outcome]).chain(self.on_its_speed()))
    }

    fn on_its_speed(&self) -> Option<String> {
        match self.speed {
            Speed::Fine => None,
            Speed::Superlinear => Some(message!(repair_is_superlinear)),
            Speed::TooSlow => Some(message!(repair_is_too_slow)),
        }
    }

    /// `original` is the user's file.
    pub fn diff(&self, original: &str) -> Vec<Hunk> {
        diff::hunks(original, &self.source)
    }
}

impl Mutant {
    /// Likeliest first.
    pub(super) fn first_order(builder: &Builder, source: &str) -> Vec<Self> {
        let file = builder.language.parse(source);
        let mutations = builder
            .entry_point(&file)
            .map(|entry| mutate::mutations(entry.function));
        mutations.into_iter().flatten().map(Self::of).collect()
    }

    pub(super) fn of(mutation: Mutation) -> Self {
        Self(vec![mutation])
    }

    pub(super) fn followed_by(&self, second: &Self) -> Self {
        Self([&self.0[..], &second.0].concat())
    }

    pub(super) fn priority(&self) -> Priority {
        self.0[0].priority
    }

    /// The kind of its first mutation.
    pub(super) fn bug(&self) -> Message {
        self.0[0].bug
    }

    /// How many lines its last mutation changes.
    pub(super) fn places(&self) -> usize {
        self.0.last().map_or(0, |last| last.lines.len())
    }

    /// The lines that its first mutation changes.
    pub(super) fn lines(&self) -> &[usize] {
        &self.0[0].lines
    }

    pub(super) fn apply(&self, source: &str) -> String {
        self.0
            .iter()
            .fold(source.into(), |source, mutation| mutation.apply(&source))
    }

    /// The bug that is nearest to `suspect_line` comes first, or else the earliest.
    pub(super) fn repair(&self, source: &str, speed: Speed, suspect_line: Option<usize>) -> Repair {
        let (mut changed, mut found) = (source.to_string(), Vec::<(Vec<usize>, Message)>::new());
        for mutation in &self.0 {
            // A later mutation counts its lines in the earlier ones' result.
            let edited = Vec::from_iter(found.iter().flat_map(|(lines, _)| lines.clone()));
            let lines = mutation
                .lines
                .iter()
                .map(|&line| original_line(source, &changed, line, &edited));
            found.push((lines.collect(), mutation.bug));
            changed = mutation.apply(&changed);
        }
        let distance = |lines: &&Vec<usize>| {
            lines
                .iter()
                .map(|line| line.abs_diff(suspect_line.unwrap_or(0)))
                .min()
        };
        let first_lines = found.iter().map(|(lines, _)| lines).min_by_key(distance);
        let each_line = found
            .iter()
            .flat_map(|(lines, bug)| lines.iter().map(|&line| (line, *bug)));
        let mut bugs = Vec::from_iter(each_line);
        bugs.sort_unstable();
        bugs.dedup();
        Repair {
            bugs,
            first_lines: first_lines.cloned().unwrap_or_default(),
            others: found.len() - 1,
            source: changed,
            speed,
            is_explained: false,
        }
    }
}

/// The nearest line of `source` that reads as `line` of `changed` does, or else the nearest of `edited`.
fn original_line(source: &str, changed: &str, line: usize, edited: &[usize]) -> usize {
    let text = changed.lines().nth(line - 1).map(str::trim);
    let numbered = (1..).zip(source.lines());
    let alike = numbered.filter_map(|(number, own)| (Some(own.trim()) == text).then_some(number));
    let nearest =
        |lines: &mut dyn Iterator<Item = usize>| lines.min_by_key(|own| own.abs_diff(line));
    let unedited = nearest(&mut { alike });
    unedited
        .or_else(|| nearest(&mut edited.iter().copied()))
        .unwrap_or(line)
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::original_line;

    #[test]
    fn a_line_is_traced_back_past_a_moved_statement() {
        let (source, moved) = ("a\nb\nc\nd\n", "b\nc\na\nd\n");
        let lines = [1, 2, 3, 4].map(|line| original_line(source, moved, line, &[1]));
        assert_eq!(lines, [2, 3, 1, 4]);
    }

    #[test]
    fn a_new_line_is_traced_to_the_edit_that_made_it() {
        assert_eq!(original_line("a\nb\n", "a\nnew\nb\n", 2, &[1]), 1);
    }
}
