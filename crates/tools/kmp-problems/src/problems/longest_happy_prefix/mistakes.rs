//! The known mistakes of 1392, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use kmp_messages::id;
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
        id::mistake_largest_entry,
        id::mistake_largest_entry_advice,
        &[Table, Any(&["max", ">"])],
        &[|kmp, s| first(s, kmp.table(s[0].bytes())?.into_iter().max()?)],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_shortest_border,
        id::mistake_shortest_border_advice,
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
        .map(|start| Claim::characters(&s[..len], &s[start..]));
    Box::new(pieces.into_iter())
}
