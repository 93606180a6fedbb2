//! Collects a problem's cases.

use std::collections::BTreeSet;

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
pub(crate) const FAMILIES: Message = id::group_families;
pub(crate) const CONSTANTS: Message = id::group_constants;

/// How many of the shortest inputs are spelt again with each word of the solution's.
const RESPELT_INPUTS: usize = 400;

/// It drops the inputs that are outside the problem's limits, so generators need not care.
pub(crate) struct Suite<'a> {
    signature: &'a Signature,
    allows: &'a dyn Fn(&[Value]) -> bool,
    /// Those that the solution may be using.
    pub hashes: &'a Hashes,
    /// What is being added now.
    pub group: Message,
    lines: Vec<(String, Message)>,
}

impl<'a> Suite<'a> {
    pub(crate) fn new(
        signature: &'a Signature,
        allows: &'a dyn Fn(&[Value]) -> bool,
        hashes: &'a Hashes,
    ) -> Self {
        Self {
            signature,
            allows,
            hashes,
            group: SHORT,
            lines: Vec::new(),
        }
    }

    /// For a problem that takes only strings. They are given in small letters, even if it takes capitals.
    pub(crate) fn add(&mut self, strings: &[&str]) {
        let mut pairs = self.signature.parameters.iter().zip(strings);
        if pairs.all(|(parameter, string)| parameter.sizes.contains(&string.len())) {
            self.lines.push((strings.join(" "), self.group));
        }
    }

    pub(crate) fn add_values(&mut self, input: &[Value]) {
        if (self.allows)(input) {
            self.lines.push((Case::line_of(input), self.group));
        }
    }

    pub(crate) fn longest(&self) -> usize {
        self.signature.longest()
    }

    /// The shortest inputs so far over `a` and `b`, with each of `words` in the place of `b`.
    pub(crate) fn respelt(&self, words: &BTreeSet<String>) -> Vec<Vec<Value>> {
        if words.is_empty() {
            return Vec::new();
        }
        let is_binary = |line: &&str| line.contains('b') && line.bytes().all(|byte| byte <= b'b');
        let lines = self.lines.iter().map(|(line, _)| line.as_str());
        let mut shortest = Vec::from_iter(lines.filter(is_binary));
        shortest.sort_by_key(|line| line.len());
        shortest.truncate(RESPELT_INPUTS);
        let with = |line: &str, word| Case::input_of(&line.replace('b', word), self.signature);
        words
            .iter()
            .flat_map(|word| shortest.iter().map(move |line| with(line, word)))
            .collect()
    }

    /// Shortest first, and each input once.
    pub(crate) fn finish(mut self, solve: impl Fn(&[Value]) -> Value) -> Vec<Case> {
        if self.signature.has_letter(b'A') {
            self.lines
                .iter_mut()
                .for_each(|(line, _)| line.make_ascii_uppercase());
        }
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
