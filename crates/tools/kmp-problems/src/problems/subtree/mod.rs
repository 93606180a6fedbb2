//! 572: one tree inside another.

mod cases;
mod comparison;
mod mistakes;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type};
use subtree_572::*;

use crate::approach::{Approach, Hazard};
use crate::linked::linked;
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 572,
    crate_name: "subtree-572",
    title: id::title_572,
    old_slug: None,
    statement: id::statement_572,
    signature: Signature {
        method: "isSubtree",
        parameters: &[
            Parameter::new("root", Type::Tree, 1..=2000, -10_000..=10_000),
            Parameter::new("subRoot", Type::Tree, 1..=1000, -10_000..=10_000),
        ],
        returns: Type::Boolean,
    },
    check: |_| Ok(()),
    // As lines of `Case`, where a tree is each node's value and the indices of its children.
    examples: &[
        "3,1,2,4,3,4,5,0,0,1,0,0,2,0,0 4,1,2,1,0,0,2,0,0",
        "3,1,2,4,3,4,5,0,0,1,0,0,2,5,0,0,0,0 4,1,2,1,0,0,2,0,0",
    ],
    telling_inputs: &[
        "3,1,2,4,3,4,5,0,0,1,0,0,2,0,0 4,1,2,1,0,0,2,0,0",
        "12,0,0 2,0,0",
        "1,1,0,2,0,0 1,0,1,2,0,0",
    ],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(n + m)", |input| {
            brute_force::contains(&linked(&input[0]), &linked(&input[1])).into()
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("kmp", "O(n + m)", "O(n + m)", |input| {
            kmp::contains(&linked(&input[0]), &linked(&input[1])).into()
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};
