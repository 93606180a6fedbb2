//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use subtree_572::*;

use cases::trees::node;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |root, sub_root| {
        brute_force::contains(&root, &sub_root)
    }),
    ("kmp", Solution::is_subtree),
];

#[test]
fn a_long_chain_does_not_overflow_the_stack() {
    let chain = |nodes| (0..nodes).fold(None, |below, val| node(val, below, None));
    for (approach, solve) in APPROACHES {
        assert!(solve(chain(200_000), chain(100_000)), "{approach}");
    }
}
