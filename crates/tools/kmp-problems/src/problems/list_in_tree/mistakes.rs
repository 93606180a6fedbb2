//! The known mistakes of 1367, each as a wrong solution that runs.

use std::collections::BTreeSet;

use kmp_messages::id;
use kmp_values::Value;

use super::paths::{starts_at, to_the_leaves, values};
use crate::hashes::Claim;
use crate::mistakes::Feature::*;
use crate::mistakes::{self, Bug, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

/// A search in preorder. `step` is given a parent's state and a child's value, and gives the child's
/// state, or `None` for a crash. A state begins with the matched length.
fn carried_down(
    input: &[Value],
    step: impl Fn([usize; 2], i32) -> Option<[usize; 2]>,
) -> Option<Value> {
    let (nodes, mut waiting) = (input[1].tree().nodes(), vec![(0, [0; 2])]);
    while let Some((node, above)) = waiting.pop() {
        let state = step(above, nodes[node].value)?;
        if state[0] == input[0].size() {
            return Some(true.into());
        }
        let children = nodes[node].children.into_iter().flatten().rev();
        waiting.extend(children.map(|child| (child, state)));
    }
    Some(false.into())
}

fn by_search(kmp: Kmp, input: &[Value]) -> Option<Value> {
    let list = input[0].list();
    let table = kmp.table(list)?;
    carried_down(input, |[matched, _], value| {
        Some([kmp.step(list, &table, matched, &value)?, 0])
    })
}

fn with_bug(bug: Bug, input: &[Value]) -> Option<Value> {
    by_search(
        Kmp {
            table: None,
            search: Some(bug),
        },
        input,
    )
}

/// On a mismatch it moves `head` on if the node has that value, and else goes back to `head`.
fn moving_the_head(input: &[Value]) -> Option<Value> {
    let list = input[0].list();
    carried_down(input, |[matched, head], value| {
        Some(if value == list[matched] {
            [matched + 1, head]
        } else if value == *list.get(head)? {
            [matched, head + 1]
        } else {
            [head, head]
        })
    })
}

/// It gives up on all that is below a node which has the list's first value.
fn from_the_first_nodes(input: &[Value]) -> Option<Value> {
    let (list, tree) = (input[0].list(), input[1].tree());
    let first = |path: Vec<usize>| {
        path.into_iter()
            .find(|&node| tree.nodes()[node].value == list[0])
    };
    let tried: BTreeSet<usize> = to_the_leaves(tree).filter_map(first).collect();
    Some(
        tried
            .into_iter()
            .any(|node| starts_at(list, tree, Some(node)))
            .into(),
    )
}

fn known() -> Vec<WrongSolution> {
    let mut all = mistakes::in_either_loop(by_search, false);
    // The root is handed its 0, so nothing is left over from the table.
    all.retain(|wrong| !wrong.has(Bug::NoReset));
    all.extend(WrongSolution::idea(
        id::mistake_restarts_the_list,
        id::mistake_restarts_the_list_advice,
        &[Not(&Table)],
        &[
            |_, s| with_bug(Bug::ToZero, s),
            |_, s| with_bug(Bug::ToZeroAndRetry, s),
        ],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_moves_the_head,
        id::mistake_moves_the_head_advice,
        &[Not(&Table)],
        &[|_, s| moving_the_head(s)],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_path_with_gaps,
        id::mistake_path_with_gaps_advice,
        &[],
        &[|_, s| {
            let list = s[0].list();
            carried_down(s, |[matched, _], value| {
                Some([matched + usize::from(value == list[matched]), 0])
            })
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_first_start_only,
        id::mistake_first_start_only_advice,
        &[Not(&Table)],
        &[|_, s| from_the_first_nodes(s)],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let (list, tree) = (input[0].list(), input[1].tree());
    let paths = to_the_leaves(tree).filter(|_| *answer == true.into());
    Box::new(paths.flat_map(move |path| {
        let windows = path.windows(list.len());
        let claims = windows.map(|window| Claim::numbers(&values(tree, window), list));
        claims.collect::<Vec<_>>()
    }))
}
