//! Collects a problem's cases.

use kmp_messages::{Message, id};
use kmp_values::{Signature, Value};

use super::case::Case;
use crate::hashes::Hashes;

pub(crate) const SHORT: Message = id::group_short;
pub(crate) const BORDERS: Message = id::group_borders;
pub(crate) const CHAINS: Message = id::group_chains;
pub(crate) const ALPHABET: Message = id::group_alphabet;
pub(crate) const REPEATS: Message = id::group_repeats;
pub(crate) const LENGTHS: Message = id::group_lengths;
pub(crate) const NUMBERS: Message = id::group_numbers;
pub(crate) const COLLISIONS: Message = id::group_collisions;
pub(crate) const WORST: Message = id::group_worst;

type Test = fn(&[Value]) -> bool;

/// How one problem's cases are made.
pub(crate) struct CasePlan {
    pub add: fn(&mut Suite),
    /// Adds the inputs that fool the suite's hashes.
    pub add_collisions: fn(&mut Suite),
    /// The inputs of about a given size that slow solutions find hardest.
    pub worst: fn(usize) -> Vec<Vec<Value>>,
    /// How many of those are judged at the greatest size. The rest are judged at a smaller one.
    pub worst_at_the_limit: usize,
    /// A limit that ties the values together, in words and as a test.
    pub relation: Option<(Message, Test)>,
    /// After a piece has been cut from an input, restores what its values owe each other.
    pub refit: fn(&mut [Value]),
    /// The greater of the two sizes at which complexity is measured.
    pub timed_size: usize,
    /// How many times the usual limit a long input gets, where the largest are very large.
    pub time_limit_multiplier: u32,
    /// The cases catch a solution that falls back at most this many times. A test holds them to it.
    #[cfg_attr(not(test), expect(dead_code))]
    pub deepest_fallback: usize,
}

impl CasePlan {
    pub(crate) const fn new(
        add: fn(&mut Suite),
        worst: fn(usize) -> Vec<Vec<Value>>,
        timed_size: usize,
    ) -> Self {
        Self {
            add,
            add_collisions: |_| {},
            worst,
            worst_at_the_limit: usize::MAX,
            relation: None,
            refit: |_| {},
            timed_size,
            time_limit_multiplier: 1,
            deepest_fallback: 0,
        }
    }

    pub(crate) fn allows(&self, signature: &Signature, input: &[Value]) -> bool {
        signature.allows(input) && self.relation.is_none_or(|(_, holds)| holds(input))
    }
}

/// It drops the inputs that are outside the problem's limits, so generators need not care.
pub(crate) struct Suite<'a> {
    signature: &'a Signature,
    cases: &'a CasePlan,
    /// Those that the solution may be using.
    pub hashes: &'a Hashes,
    /// What is being added now.
    pub group: Message,
    lines: Vec<(String, Message)>,
}

impl<'a> Suite<'a> {
    pub(crate) fn new(signature: &'a Signature, cases: &'a CasePlan, hashes: &'a Hashes) -> Self {
        Self {
            signature,
            cases,
            hashes,
            group: SHORT,
            lines: Vec::new(),
        }
    }

    /// For a problem that takes only strings.
    pub(crate) fn add(&mut self, strings: &[&str]) {
        let mut pairs = self.signature.parameters.iter().zip(strings);
        if pairs.all(|(parameter, string)| parameter.sizes.contains(&string.len())) {
            self.lines.push((strings.join(" "), self.group));
        }
    }

    pub(crate) fn add_values(&mut self, input: &[Value]) {
        if self.cases.allows(self.signature, input) {
            self.lines.push((Case::line_of(input), self.group));
        }
    }

    pub(crate) fn longest(&self) -> usize {
        self.signature.longest()
    }

    /// Shortest first, and each input once.
    pub(crate) fn finish(mut self, solve: impl Fn(&[Value]) -> Value) -> Vec<Case> {
        self.lines
            .sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
        self.lines.dedup_by(|(a, _), (b, _)| a == b);
        let case = |(line, group): (String, _)| Case {
            expected: solve(&Case::input_of(&line, self.signature)),
            line,
            group,
        };
        self.lines.into_iter().map(case).collect()
    }
}

/// Inputs of strings alone, as values.
pub(crate) fn texts<const N: usize>(
    inputs: impl IntoIterator<Item = [String; N]>,
) -> Vec<Vec<Value>> {
    inputs
        .into_iter()
        .map(|strings| strings.map(Value::from).into())
        .collect()
}
