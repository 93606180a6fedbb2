//! The known mistakes of 3031, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use kmp_messages::id;
use kmp_values::Value;

use crate::hashes::Claim;
use crate::mistakes::{self, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

/// Tries this many borders. `rounds` is given the characters to drop, and k.
fn walk(
    kmp: Kmp,
    input: &[Value],
    tries: usize,
    rounds: fn(usize, usize) -> usize,
) -> Option<Value> {
    let (table, len, k) = (
        kmp.table(input[0].bytes())?,
        input[0].size(),
        input[1].integer() as usize,
    );
    let chain = std::iter::successors(table.last().copied(), |&border| {
        Some(table[border.checked_sub(1)?])
    });
    let border = chain
        .take(tries)
        .find(|border| (len - border).is_multiple_of(k));
    Some(rounds(len - border.unwrap_or(0), k).into())
}

fn known() -> Vec<WrongSolution> {
    let mut all = mistakes::in_the_table(|kmp, s| walk(kmp, s, usize::MAX, usize::div_ceil));
    all.extend(WrongSolution::forms(
        id::mistake_only_the_longest_border,
        id::mistake_only_the_longest_border_advice,
        &[Table],
        &[|kmp, s| walk(kmp, s, 1, usize::div_ceil)],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_rounds_down,
        id::mistake_rounds_down_advice,
        &[],
        &[|kmp, s| walk(kmp, s, usize::MAX, |letters, k| letters / k)],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let word = input[0].bytes();
    let dropped = usize::try_from(answer.integer().saturating_mul(input[1].integer())).ok();
    let rest = dropped.and_then(|dropped| word.get(dropped..));
    Box::new(
        rest.into_iter()
            .map(|rest| Claim::characters(&word[..rest.len()], rest)),
    )
}
