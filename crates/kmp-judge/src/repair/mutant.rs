//! A solution with one mutation, or with two in turn.

use std::cmp::Reverse;

use kmp_code::mutate::{self, Mutation, Priority};

use crate::compile::builder::Builder;

/// How many of the mutants that get furthest are mutated again.
const MOST_PARTIAL_FIXES: usize = 6;
/// Mutants that get exactly as far are mostly one idea in several spellings.
const MOST_SPELLINGS: usize = 2;
/// Two rare bugs seldom meet.
const RAREST_SECOND: Priority = Priority::Occasional;

#[derive(Clone)]
pub(super) struct Mutant(Vec<Mutation>);

/// A mutant that fixes the failing case, but fails another.
pub(super) struct PartialFix {
    pub(super) mutant: Mutant,
    pub(super) passed: usize,
}

/// A file that has passed every case.
pub struct Repair {
    /// Each line of the user's file that had a bug, in order, with what was wrong there.
    pub bugs: Vec<(usize, &'static str)>,
    pub source: String,
}

impl Mutant {
    /// Likeliest first.
    pub(super) fn first_order(builder: &Builder, source: &str) -> Vec<Self> {
        let file = builder.parse(source);
        let mutations = builder
            .entry_point(&file)
            .map(|entry| mutate::mutations(entry.function));
        mutations
            .into_iter()
            .flatten()
            .map(|mutation| Self(vec![mutation]))
            .collect()
    }

    /// The best of the partial fixes, each with a second mutation. Likeliest first.
    pub(super) fn second_order(
        builder: &Builder,
        source: &str,
        mut fixes: Vec<PartialFix>,
    ) -> Vec<Self> {
        fixes.sort_by_key(|fix| Reverse(fix.passed));
        let ideas = fixes
            .chunk_by(|a, b| a.passed == b.passed)
            .flat_map(|alike| alike.iter().take(MOST_SPELLINGS));
        let mut ranked = Vec::new();
        for (rank, PartialFix { mutant: first, .. }) in ideas.take(MOST_PARTIAL_FIXES).enumerate() {
            let seconds = Self::first_order(builder, &first.apply(source)).into_iter();
            ranked.extend(
                seconds
                    .filter(|second| second.priority() <= RAREST_SECOND)
                    .map(|second| {
                        let unlikeliness =
                            2 * second.priority() as usize + first.priority() as usize + rank;
                        (unlikeliness, Self([&first.0[..], &second.0].concat()))
                    }),
            );
        }
        ranked.sort_by_key(|(unlikeliness, _)| *unlikeliness);
        ranked.into_iter().map(|(_, mutant)| mutant).collect()
    }

    pub(super) fn priority(&self) -> Priority {
        self.0[0].priority
    }

    pub(super) fn apply(&self, source: &str) -> String {
        self.0
            .iter()
            .fold(source.into(), |source, mutation| mutation.apply(&source))
    }

    pub(super) fn repair(&self, source: &str) -> Repair {
        let first = &self.0[0];
        let added = first.apply(source).lines().count() as isize - source.lines().count() as isize;
        let mut bugs = Vec::from_iter(first.lines.iter().map(|&line| (line, first.bug)));
        // A second mutation counts its lines in the first one's result.
        for second in &self.0[1..] {
            let in_the_original = |&line: &usize| match line > first.lines[0] {
                true => line.saturating_add_signed(-added).max(first.lines[0]),
                false => line,
            };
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
