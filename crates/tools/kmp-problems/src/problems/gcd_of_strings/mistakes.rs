//! The known mistakes of 1071, each as a wrong solution that runs.

use kmp_messages::id;
use kmp_values::Value;

use super::blocks::{common_lengths, is_copies_of};
use crate::hashes::Claim;
use crate::matching::common_prefix;
use crate::mistakes::{self, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

fn by_the_table(kmp: Kmp, input: &[Value]) -> Option<Value> {
    let joined = [input[0].text(), input[1].text()].concat();
    let period = joined.len() - kmp.longest_border(joined.as_bytes())?;
    let length = common_lengths(input).next()?;
    Some(
        if length.checked_rem(period)? == 0 {
            &joined[..length]
        } else {
            ""
        }
        .into(),
    )
}

/// The longest prefix of `source` that `tested` is copies of, among the first `tries` common lengths.
fn tested_on(input: &[Value], [source, tested]: [&Value; 2], tries: usize) -> Option<Value> {
    let lengths = common_lengths(input).take(tries);
    let mut blocks = lengths.map(|length| &source.text()[..length]);
    Some(
        blocks
            .find(|block| is_copies_of(tested.text(), block))
            .unwrap_or("")
            .into(),
    )
}

fn shorter_and_longer(input: &[Value]) -> [&Value; 2] {
    let mut both = [&input[0], &input[1]];
    both.sort_by_key(|string| string.size());
    both
}

fn one_string_only<const TRIES: usize>() -> Vec<WrongSolution> {
    WrongSolution::forms(
        id::mistake_one_string_only,
        id::mistake_one_string_only_advice,
        &[],
        &[
            |_, s| tested_on(s, [&s[0], &s[0]], TRIES),
            |_, s| tested_on(s, [&s[0], &s[1]], TRIES),
            |_, s| tested_on(s, [&s[1], &s[0]], TRIES),
            |_, s| tested_on(s, [&s[1], &s[1]], TRIES),
            |_, s| tested_on(s, shorter_and_longer(s), TRIES),
        ],
    )
}

fn known() -> Vec<WrongSolution> {
    let mut all = mistakes::in_the_table(by_the_table);
    all.extend(WrongSolution::idea(
        id::mistake_longest_common_prefix,
        id::mistake_longest_common_prefix_advice,
        &[],
        &[|_, s| Some(s[0].text()[..common_prefix(s[0].bytes(), s[1].bytes())].into())],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_shortest_block,
        id::mistake_shortest_block_advice,
        &[],
        &[|_, s| {
            let mut blocks = common_lengths(s).rev().map(|length| &s[0].text()[..length]);
            let makes_both = |block: &&str| s.iter().all(|each| is_copies_of(each.text(), block));
            Some(blocks.find(makes_both).unwrap_or("").into())
        }],
    ));
    all.extend(one_string_only::<{ usize::MAX }>());
    // Many try the gcd alone.
    all.extend(one_string_only::<1>());
    all.extend(WrongSolution::forms(
        id::mistake_lengths_only,
        id::mistake_lengths_only_advice,
        &[],
        &[
            |_, s| Some(s[0].text()[..common_lengths(s).next()?].into()),
            |_, s| {
                let block = &s[0].text()[..common_lengths(s).next()?];
                Some(
                    if s[1].text().starts_with(block) {
                        block
                    } else {
                        ""
                    }
                    .into(),
                )
            },
        ],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let block = answer.bytes();
    let strings = input.iter().filter(|_| !block.is_empty());
    let pieces = strings.flat_map(|string| string.bytes().chunks(block.len()));
    Box::new(pieces.map(|piece| Claim::characters(piece, block)))
}
