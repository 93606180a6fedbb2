//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use list_in_tree_1367::*;

use cases::{list, trees::node};

const APPROACHES: &[cases::Approach] = &[
    ("automaton", |head, root| automaton::has_path(&head, &root)),
    ("brute_force", |head, root| {
        brute_force::has_path(&head, &root)
    }),
    ("kmp", Solution::is_sub_path),
];

#[test]
fn a_long_chain_does_not_overflow_the_stack() {
    let chain = || (0..200_000).fold(None, |below, val| node(val, below, None));
    for (approach, solve) in APPROACHES {
        assert!(solve(list(&[1, 0]), chain()), "{approach}");
    }
}
