//! The known mistakes of 459, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use kmp_messages::id;
use kmp_values::Value;
use repeated_substring_459::kmp::is_repeated;

use crate::hashes::Claim;
use crate::mistakes::{self, Mistakes, WrongSolution, sorted};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

fn rule(s: &[u8], border: usize) -> Option<Value> {
    let period = s.len().checked_sub(border).filter(|&period| period > 0)?;
    Some((border > 0 && s.len().is_multiple_of(period)).into())
}

/// Whether some block of up to half the length passes the test.
fn any_block(input: &[Value], passes: fn(&[u8], usize) -> bool) -> Option<Value> {
    Some(
        (1..=input[0].size() / 2)
            .any(|len| passes(input[0].bytes(), len))
            .into(),
    )
}

/// By how often each character occurs.
fn by_counts(input: &[Value], passes: fn(&[usize]) -> bool) -> Option<Value> {
    let counts = Vec::from_iter(sorted(input[0].bytes()).chunk_by(u8::eq).map(<[u8]>::len));
    Some(passes(&counts).into())
}

fn known() -> Vec<WrongSolution> {
    let mut all =
        mistakes::in_the_table(|kmp, s| rule(s[0].bytes(), kmp.longest_border(s[0].bytes())?));
    all.extend(WrongSolution::forms(
        id::mistake_border_may_be_zero,
        id::mistake_border_may_be_zero_advice,
        &[Table],
        &[|kmp, s| {
            Some(
                s[0].size()
                    .is_multiple_of(s[0].size() - kmp.longest_border(s[0].bytes())?)
                    .into(),
            )
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_half_border,
        id::mistake_half_border_advice,
        &[],
        &[
            |kmp, s| Some((2 * kmp.longest_border(s[0].bytes())? >= s[0].size()).into()),
            |kmp, s| Some((kmp.longest_border(s[0].bytes())? >= s[0].size() / 2).into()),
            |kmp, s| Some((kmp.longest_border(s[0].bytes())? >= (s[0].size() / 2).max(1)).into()),
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_any_border,
        id::mistake_any_border_advice,
        &[Not(&Any(&["%", "is_multiple_of"]))],
        &[|kmp, s| Some((kmp.longest_border(s[0].bytes())? > 0).into())],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_border_divides,
        id::mistake_border_divides_advice,
        &[Table, Any(&["%", "is_multiple_of"])],
        &[|kmp, s| {
            Some(
                s[0].size()
                    .is_multiple_of(kmp.longest_border(s[0].bytes())?)
                    .into(),
            )
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_first_two_blocks,
        id::mistake_first_two_blocks_advice,
        &[Not(&Table)],
        &[
            |_, s| {
                any_block(s, |s, len| {
                    s.len().is_multiple_of(len) && s[len..].starts_with(&s[..len])
                })
            },
            |_, s| any_block(s, |s, len| s[len..].starts_with(&s[..len])),
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_first_and_last_block,
        id::mistake_first_and_last_block_advice,
        &[Not(&Table)],
        &[|_, s| {
            any_block(s, |s, len| {
                s.len().is_multiple_of(len) && s.ends_with(&s[..len])
            })
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_odd_lengths,
        id::mistake_odd_lengths_advice,
        &[Any(&["2", "&"])],
        &[|_, s| Some((s[0].size().is_multiple_of(2) && is_repeated(s[0].bytes())).into())],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_two_halves,
        id::mistake_two_halves_advice,
        &[Any(&["2", ">>"])],
        &[
            |_, s| {
                Some((s[0].bytes()[..s[0].size() / 2] == s[0].bytes()[s[0].size() / 2..]).into())
            },
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_trims_one_end,
        id::mistake_trims_one_end_advice,
        &[
            Not(&Table),
            Any(&["in", "find", "index", "contains", "includes", "strstr"]),
        ],
        &[|kmp, s| {
            Some(
                kmp.find(&s[0].bytes().repeat(2)[1..], s[0].bytes())?
                    .is_some()
                    .into(),
            )
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_largest_entry,
        id::mistake_largest_entry_advice,
        &[Table, Any(&["max"])],
        &[|kmp, s| rule(s[0].bytes(), kmp.table(s[0].bytes())?.into_iter().max()?)],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_shifted_last_entry,
        id::mistake_shifted_last_entry_advice,
        &[Table],
        &[|kmp, s| {
            rule(
                s[0].bytes(),
                kmp.longest_border(&s[0].bytes()[..s[0].size() - 1])?,
            )
        }],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_counts_for_blocks,
        id::mistake_counts_for_blocks_advice,
        &[],
        &[
            |_, s| {
                by_counts(s, |counts| {
                    (2..=counts[0]).any(|blocks| counts.iter().all(|count| count % blocks == 0))
                })
            },
            |_, s| {
                by_counts(s, |counts| {
                    counts[0] > 1 && counts.iter().all(|&count| count == counts[0])
                })
            },
        ],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_first_character_again,
        id::mistake_first_character_again_advice,
        &[Not(&Table)],
        &[|_, s| {
            let s = s[0].bytes();
            let length = (1..s.len()).find(|&index| s[index] == s[0]);
            Some(
                length
                    .is_some_and(|length| s.chunks(length).all(|block| *block == s[..length]))
                    .into(),
            )
        }],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let s = input[0].bytes();
    let periods = (1..s.len())
        .filter(move |period| s.len().is_multiple_of(*period) && *answer == true.into());
    Box::new(periods.flat_map(|period| {
        let other_block = s
            .chunks(period)
            .find(|block| !s.starts_with(block))
            .unwrap_or_default();
        let rotated = [&s[period..], &s[..period]].concat();
        [
            Claim::characters(&s[..s.len() - period], &s[period..]),
            Claim::characters(&s[..period], other_block),
            Claim::characters(s, &rotated),
        ]
    }))
}
