//! The known mistakes of 3008, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use beautiful_indices_3008::kmp::starts_near;
use kmp_messages::id;
use kmp_values::Value;

use crate::hashes::Claim;
use crate::mistakes::{self, Bug, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

/// `is_near` is given the start of b less the start of a, and k.
fn near(kmp: Kmp, input: &[Value], is_near: fn(i64, i64) -> bool) -> Option<Value> {
    let others = kmp.find_all(input[0].bytes(), input[2].bytes())?;
    let mut starts = kmp.find_all(input[0].bytes(), input[1].bytes())?;
    starts.retain(|start| {
        others
            .iter()
            .any(|other| is_near(other - start, input[3].integer()))
    });
    Some(Value::List(
        starts.into_iter().map(|start| start as i32).collect(),
    ))
}

fn known() -> Vec<WrongSolution> {
    let mut all = mistakes::in_either_loop(|kmp, s| near(kmp, s, |gap, k| gap.abs() <= k), true);
    all.extend(WrongSolution::forms(
        id::mistake_exactly_k,
        id::mistake_exactly_k_advice,
        &[],
        &[
            |kmp, s| near(kmp, s, |gap, k| gap.abs() < k),
            |kmp, s| near(kmp, s, |gap, k| (-k..k).contains(&gap)),
            |kmp, s| near(kmp, s, |gap, k| (1 - k..=k).contains(&gap)),
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_one_side,
        id::mistake_one_side_advice,
        &[],
        &[
            |kmp, s| near(kmp, s, |gap, k| (0..=k).contains(&gap)),
            |kmp, s| near(kmp, s, |gap, k| (-k..=0).contains(&gap)),
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_finds_no_overlaps,
        id::mistake_finds_no_overlaps_advice,
        &[Not(&Table)],
        &[|_, s| {
            near(
                Kmp {
                    table: None,
                    search: Some(Bug::RestartAfterMatch),
                },
                s,
                |gap, k| gap.abs() <= k,
            )
        }],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let windows = |needle: &'a Value| {
        input[0]
            .bytes()
            .windows(needle.size())
            .map(|window| Claim::characters(window, needle.bytes()))
    };
    let right = starts_near(
        input[0].bytes(),
        input[1].bytes(),
        input[2].bytes(),
        input[3].integer() as usize,
    );
    let is_too_many = answer.size() > right.len();
    Box::new(
        windows(&input[1])
            .chain(windows(&input[2]))
            .filter(move |_| is_too_many),
    )
}
