//! A solution with one mutation, or with two in turn.

use kmp_code::mutate::{self, Mutation, Priority};
use kmp_messages::{Message, message, sentences};

use super::diff::{self, Hunk};
use crate::compile::builder::Builder;

#[derive(Clone)]
pub(super) struct Mutant(Vec<Mutation>);

/// A mutant that fixes one failing case, but fails another.
pub(super) struct PartialFix {
    pub(super) mutant: Mutant,
    pub(super) passed: usize,
}

/// A file that has passed every case.
#[derive(Debug)]
pub struct Repair {
    /// Each line of the user's file that had a bug, in order, with what was wrong there.
    pub bugs: Vec<(usize, Message)>,
    pub source: String,
}

impl Repair {
    /// That there is one, without giving it away.
    pub fn summary(&self) -> String {
        match self.bugs.len() {
            1 => message!(one_change_passes),
            _ => message!(two_changes_pass),
        }
    }

    pub fn explanation(&self) -> String {
        let bugs = self.bugs.iter();
        let bugs = bugs.map(|(line, bug)| message!(the_bug_at_line, line, bug));
        sentences(bugs.chain([message!(changed_so_it_passes)]))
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
        mutations
            .into_iter()
            .flatten()
            .map(|mutation| Self(vec![mutation]))
            .collect()
    }

    pub(super) fn followed_by(&self, second: &Self) -> Self {
        Self([&self.0[..], &second.0].concat())
    }

    pub(super) fn priority(&self) -> Priority {
        self.0[0].priority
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

    pub(super) fn repair(&self, source: &str) -> Repair {
        let first = &self.0[0];
        let after_first = first.apply(source);
        let mut bugs = Vec::from_iter(first.lines.iter().map(|&line| (line, first.bug)));
        // A second mutation counts its lines in the first one's result.
        for second in &self.0[1..] {
            let in_the_original =
                |&line: &usize| original_line(source, &after_first, line, &first.lines);
            bugs.extend(
                second
                    .lines
                    .iter()
                    .map(|line| (in_the_original(line), second.bug)),
            );
        }
        bugs.sort_unstable();
        Repair {
            bugs,
            source: self.apply(source),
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
