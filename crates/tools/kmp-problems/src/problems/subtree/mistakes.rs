//! The known mistakes of 572, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use kmp_messages::id;
use kmp_values::{Node, Tree, Value};
use subtree_572::kmp::preorder;

use crate::hashes::Claim;
use crate::linked::linked;
use crate::mistakes::{self, Bug, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

fn sequences(input: &[Value]) -> [Vec<Option<i32>>; 2] {
    [0, 1].map(|index| preorder(&linked(&input[index])))
}

/// By a search in the two sequences, with each entry written so.
fn as_text(input: &[Value], write: fn(&Option<i32>) -> String) -> Option<Value> {
    let [text, pattern] =
        sequences(input).map(|sequence| String::from_iter(sequence.iter().map(write)));
    Some(text.contains(&pattern).into())
}

/// Whether the tree under `at` has all that the pattern has under `wanted`, and perhaps more.
fn covers(nodes: &[Node], at: Option<usize>, pattern: &[Node], wanted: Option<usize>) -> bool {
    wanted.is_none_or(|wanted| {
        at.is_some_and(|at| {
            nodes[at].value == pattern[wanted].value
                && (0..2).all(|side| {
                    covers(
                        nodes,
                        nodes[at].children[side],
                        pattern,
                        pattern[wanted].children[side],
                    )
                })
        })
    })
}

/// A search that calls itself for the children of a node that matches.
fn is_found(nodes: &[Node], at: Option<usize>, pattern: &[Node], wanted: Option<usize>) -> bool {
    let (Some(at), Some(top)) = (at, wanted) else {
        return at.is_none() && wanted.is_none();
    };
    let below = |side: usize, wanted| is_found(nodes, nodes[at].children[side], pattern, wanted);
    let matches_here = nodes[at].value == pattern[top].value
        && (0..2).all(|side| below(side, pattern[top].children[side]));
    matches_here || (0..2).any(|side| below(side, wanted))
}

fn known() -> Vec<WrongSolution> {
    let by_search = |kmp: Kmp, input: &[Value]| {
        let [text, pattern] = sequences(input);
        Some(kmp.find(&text, &pattern)?.is_some().into())
    };
    let mut all = mistakes::in_either_loop(by_search, false);
    // The sequence of a tree has no border, so nothing is left over from its table.
    all.retain(|wrong| !wrong.has(Bug::NoReset));
    all.extend(WrongSolution::forms(
        id::mistake_no_separator,
        id::mistake_no_separator_advice,
        &[],
        &[
            |_, s| {
                as_text(s, |entry| {
                    entry.map_or("#,".into(), |value| format!("{value},"))
                })
            },
            |_, s| {
                as_text(s, |entry| {
                    entry.map_or("#".into(), |value| value.to_string())
                })
            },
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_no_null_marker,
        id::mistake_no_null_marker_advice,
        &[],
        &[
            |_, s| {
                as_text(s, |entry| {
                    entry.map_or(String::new(), |value| format!("({value})"))
                })
            },
            |_, s| {
                as_text(s, |entry| {
                    entry.map_or(String::new(), |value| format!(",{value}"))
                })
            },
            |_, s| {
                as_text(s, |entry| {
                    entry.map_or(String::new(), |value| format!("{value},"))
                })
            },
            |_, s| {
                as_text(s, |entry| {
                    entry.map_or(String::new(), |value| value.to_string())
                })
            },
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_more_below,
        id::mistake_more_below_advice,
        &[Not(&Table)],
        &[|_, s| {
            let (nodes, pattern) = (s[0].tree().nodes(), s[1].tree().nodes());
            Some(
                (0..nodes.len())
                    .any(|at| covers(nodes, Some(at), pattern, Some(0)))
                    .into(),
            )
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_first_node_only,
        id::mistake_first_node_only_advice,
        &[Not(&Table)],
        &[|_, s| {
            let (nodes, mut waiting) = (s[0].tree().nodes(), vec![0]);
            while let Some(at) = waiting.pop() {
                if nodes[at].value != s[1].tree().nodes()[0].value {
                    waiting.extend(nodes[at].children.into_iter().flatten());
                } else if Tree::under(at, nodes) == *s[1].tree() {
                    return Some(true.into());
                }
            }
            Some(false.into())
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_search_as_comparison,
        id::mistake_search_as_comparison_advice,
        &[Not(&Table)],
        &[
            |_, s| {
                Some(is_found(s[0].tree().nodes(), Some(0), s[1].tree().nodes(), Some(0)).into())
            },
        ],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let values = |tree: &Tree| Vec::from_iter(tree.nodes().iter().map(|node| node.value));
    let (nodes, pattern) = (input[0].tree().nodes(), input[1].tree());
    // Only along a chain is it known how a hash weighs the values, whatever else it does.
    let is_chain = pattern
        .nodes()
        .iter()
        .all(|node| node.children.contains(&None))
        && *answer == true.into();
    let is_alike = |tree: &Tree| {
        tree.nodes()
            .iter()
            .map(|node| node.children)
            .eq(pattern.nodes().iter().map(|node| node.children))
    };
    let subtrees = (0..nodes.len())
        .filter(move |_| is_chain)
        .map(|top| Tree::under(top, nodes))
        .filter(is_alike);
    Box::new(subtrees.map(move |tree| Claim::numbers(&values(&tree), &values(pattern))))
}
