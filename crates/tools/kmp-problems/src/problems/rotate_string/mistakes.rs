//! The known mistakes of 796, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use kmp_messages::id;
use kmp_values::Value;

use crate::hashes::Claim;
use crate::mistakes::{self, Kmp, Mistakes, WrongSolution, sorted};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

/// Whether the second string is in the first one doubled.
fn in_doubled(kmp: Kmp, doubled: &Value, sought: &Value) -> Option<Value> {
    Some(
        kmp.find(&doubled.bytes().repeat(2), sought.bytes())?
            .is_some()
            .into(),
    )
}

fn by_search(kmp: Kmp, doubled: &Value, sought: &Value) -> Option<Value> {
    if doubled.size() == sought.size() {
        in_doubled(kmp, doubled, sought)
    } else {
        Some(false.into())
    }
}

/// Whether goal is s moved by one of these shifts.
fn by_shifts(input: &[Value], mut shifts: impl Iterator<Item = usize>) -> Option<Value> {
    let s = input[0].bytes();
    Some(
        shifts
            .any(|by| [&s[by..], &s[..by]].concat() == input[1].bytes())
            .into(),
    )
}

fn from_the_least(s: &[u8]) -> Vec<u8> {
    let cut = (0..s.len()).min_by_key(|&index| s[index]).unwrap_or(0);
    [&s[cut..], &s[..cut]].concat()
}

/// Each pair of neighbours on the ring, in sorted order.
fn neighbours(s: &[u8]) -> Vec<(&u8, &u8)> {
    let mut pairs = Vec::from_iter(s.iter().zip(s.iter().cycle().skip(1)));
    pairs.sort_unstable();
    pairs
}

fn known() -> Vec<WrongSolution> {
    let mut all = mistakes::in_either_loop(|kmp, s| by_search(kmp, &s[0], &s[1]), false);
    all.extend(mistakes::in_either_loop(
        |kmp, s| by_search(kmp, &s[1], &s[0]),
        false,
    ));
    all.extend(WrongSolution::forms(
        id::mistake_lengths_not_compared,
        id::mistake_lengths_not_compared_advice,
        &[],
        &[
            |kmp, s| in_doubled(kmp, &s[0], &s[1]),
            |kmp, s| in_doubled(kmp, &s[1], &s[0]),
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_no_zero_shift,
        id::mistake_no_zero_shift_advice,
        &[Not(&Table)],
        &[|_, s| by_shifts(s, 1..s[0].size())],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_first_place_only,
        id::mistake_first_place_only_advice,
        &[Not(&Table)],
        &[
            |_, s| {
                by_shifts(
                    s,
                    s[0].bytes()
                        .iter()
                        .position(|letter| *letter == s[1].bytes()[0])
                        .into_iter(),
                )
            },
            |_, s| {
                by_shifts(
                    &[s[1].clone(), s[0].clone()],
                    s[1].bytes()
                        .iter()
                        .position(|letter| *letter == s[0].bytes()[0])
                        .into_iter(),
                )
            },
        ],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_counts_for_a_rotation,
        id::mistake_counts_for_a_rotation_advice,
        &[],
        &[|_, s| Some((sorted(s[0].bytes()) == sorted(s[1].bytes())).into())],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_least_character,
        id::mistake_least_character_advice,
        &[Not(&Table)],
        &[|_, s| Some((from_the_least(s[0].bytes()) == from_the_least(s[1].bytes())).into())],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_neighbours_only,
        id::mistake_neighbours_only_advice,
        &[],
        &[|_, s| Some((neighbours(s[0].bytes()) == neighbours(s[1].bytes())).into())],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let rotations = |s: &'a [u8], other: &'a [u8]| {
        (0..s.len()).map(move |by| Claim::characters(&[&s[by..], &s[..by]].concat(), other))
    };
    let (s, goal) = (input[0].bytes(), input[1].bytes());
    Box::new(
        rotations(s, goal)
            .chain(rotations(goal, s))
            .filter(|_| *answer == true.into()),
    )
}
