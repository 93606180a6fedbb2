//! Its known mistakes.

use crate::mistakes::Feature::*;
use kmp_values::Value;

use crate::hashes::Claim;
use crate::mistakes::{self, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

fn first(input: &[Value], len: usize) -> Option<Value> {
    Some(input[0].text()[..len].into())
}

fn known() -> Vec<WrongSolution> {
    let mut all = mistakes::in_the_table(|kmp, s| first(s, kmp.longest_border(s[0].bytes())?));
    all.extend(WrongSolution::forms(
        "taking the largest table entry instead of the last",
        "The largest entry is the border of some prefix. \
         Only the last is about the whole string.",
        &[Table, Any(&["max", ">"])],
        &[|kmp, s| first(s, kmp.table(s[0].bytes())?.into_iter().max()?)],
    ));
    all.extend(WrongSolution::forms(
        "stopping at the shortest border",
        "A string can have several borders, as `aaa` has `a` and `aa`. Try the longest first, or keep the last that fits.",
        &[Not(&Table)],
        &[|_, s| first(s, prefix_table::borders(s[0].bytes()).pop().unwrap_or(0))],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let (s, len) = (input[0].bytes(), answer.size());
    let pieces = s
        .len()
        .checked_sub(len)
        .map(|start| Claim::letters(&s[..len], &s[start..]));
    Box::new(pieces.into_iter())
}
