//! The known mistakes of 1397, each as a wrong solution that runs.

use good_strings_1397::kmp::count_below;
use kmp_messages::id;
use kmp_values::Value;

use super::MODULUS;
use crate::hashes::Claim;
use crate::mistakes::{self, Bug, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

/// The good strings before the bound with this index, and 1 if that bound is good itself.
fn below(kmp: Kmp, input: &[Value], bound: usize) -> Option<(i64, i64)> {
    let evil = input[3].bytes();
    let table = kmp.table(evil)?;
    let mut next = vec![[0; 26]; evil.len()];
    for (state, row) in next.iter_mut().enumerate() {
        for (entry, letter) in row.iter_mut().zip(b'a'..) {
            *entry = kmp.step(evil, &table, state, &letter)?;
        }
    }
    let (count, is_good) = count_below(input[bound].bytes(), &next);
    Some((count as i64, is_good.into()))
}

/// `combine` is given what [`below`] says of s1 and of s2.
fn count(kmp: Kmp, input: &[Value], combine: fn((i64, i64), (i64, i64)) -> i64) -> Option<Value> {
    Some(Value::Integer(
        combine(below(kmp, input, 1)?, below(kmp, input, 2)?).rem_euclid(MODULUS),
    ))
}

fn known() -> Vec<WrongSolution> {
    let mut all =
        mistakes::in_either_loop(|kmp, s| count(kmp, s, |s1, s2| s2.0 + s2.1 - s1.0), false);
    // The count starts from state 0 by itself.
    all.retain(|wrong| !wrong.has(Bug::NoReset));
    all.extend(WrongSolution::forms(
        id::mistake_leaves_s1_out,
        id::mistake_leaves_s1_out_advice,
        &[],
        &[|kmp, s| count(kmp, s, |s1, s2| s2.0 + s2.1 - s1.0 - s1.1)],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_counts_an_evil_bound,
        id::mistake_counts_an_evil_bound_advice,
        &[],
        &[
            |kmp, s| count(kmp, s, |s1, s2| s2.0 + s2.1 - s1.0 - s1.1 + 1),
            |kmp, s| count(kmp, s, |s1, s2| s2.0 + 1 - s1.0),
        ],
    ));
    all
}

/// No usual solution compares pieces.
fn claims<'a>(_input: &'a [Value], _answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    Box::new(std::iter::empty())
}
