//! Its known mistakes.

use crate::mistakes::Feature::*;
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
        "not testing that the border is above 0",
        "With no border the period is the whole length, which always divides itself. \
             One block is no repetition, so require `border > 0`.",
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
        "accepting any border of at least half the length",
        "A long border gives a short period, but the last block may be cut off, as in `ababa`. \
             Test that `n - border` divides n.",
        &[],
        &[
            |kmp, s| Some((2 * kmp.longest_border(s[0].bytes())? >= s[0].size()).into()),
            |kmp, s| Some((kmp.longest_border(s[0].bytes())? >= s[0].size() / 2).into()),
            |kmp, s| Some((kmp.longest_border(s[0].bytes())? >= (s[0].size() / 2).max(1)).into()),
        ],
    ));
    all.extend(WrongSolution::forms(
        "accepting any border",
        "A border shows only that the string ends as it begins, as `aba` does. The period, `n - border`, must also divide n.",
        &[Not(&Any(&["%", "is_multiple_of"]))],
        &[|kmp, s| Some((kmp.longest_border(s[0].bytes())? > 0).into())],
    ));
    all.extend(WrongSolution::forms(
        "comparing only the first two blocks",
        "A later block can still differ. Compare every block with the first.",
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
        "comparing only the first block and the last",
        "A block in the middle can still differ. Compare every block with the first.",
        &[Not(&Table)],
        &[|_, s| {
            any_block(s, |s, len| {
                s.len().is_multiple_of(len) && s.ends_with(&s[..len])
            })
        }],
    ));
    all.extend(WrongSolution::forms(
        "rejecting odd lengths",
        "The number of copies can be odd, as in `aaa`. Any divisor of the length may be the block's.",
        &[Any(&["2", "&"])],
        &[|_, s| Some((s[0].size().is_multiple_of(2) && is_repeated(s[0].bytes())).into())],
    ));
    all.extend(WrongSolution::forms(
        "trying only the two halves",
        "There can be more than two copies, as in `ababab`. Any divisor of the length may be the block's.",
        &[Any(&["2", ">>"])],
        &[|_, s| Some((s[0].bytes()[..s[0].size() / 2] == s[0].bytes()[s[0].size() / 2..]).into())],
    ));
    all.extend(WrongSolution::forms(
        "trimming `s + s` at one end only",
        "Then one of the two plain copies of s is still there, and is always found. \
             Drop both the first character and the last.",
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
        "taking the largest table entry instead of the last",
        "The largest entry is the border of some prefix. \
             Only the last is about the whole string.",
        &[Table, Any(&["max"])],
        &[|kmp, s| rule(s[0].bytes(), kmp.table(s[0].bytes())?.into_iter().max()?)],
    ));
    all.extend(WrongSolution::forms(
        "taking the shifted table's last entry for the border",
        "That entry is about the string without its last character. \
             Use the prefix table, or give the shifted one n + 1 entries.",
        &[Table],
        &[|kmp, s| {
            rule(
                s[0].bytes(),
                kmp.longest_border(&s[0].bytes()[..s[0].size() - 1])?,
            )
        }],
    ));
    all.extend(WrongSolution::idea(
"counting characters and ignoring their order",
"`aabb` has the counts of `abab`, but is no repetition. The blocks themselves must be compared.",
&[],
&[|_, s| by_counts(s, |counts| (2..=counts[0]).any(|blocks| counts.iter().all(|count| count % blocks == 0))), |_, s| by_counts(s, |counts| counts[0] > 1 && counts.iter().all(|&count| count == counts[0]))],
));
    all.extend(WrongSolution::idea(
"ending the block where the first character comes again",
"The block may have its first character twice, as in `aabaab`. Try every length that divides n.",
&[Not(&Table)],
&[|_, s| {
let s = s[0].bytes();
let length = (1..s.len()).find(|&index| s[index] == s[0]);
Some(length.is_some_and(|length| s.chunks(length).all(|block| *block == s[..length])).into())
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
            Claim::letters(&s[..s.len() - period], &s[period..]),
            Claim::letters(&s[..period], other_block),
            Claim::letters(s, &rotated),
        ]
    }))
}
