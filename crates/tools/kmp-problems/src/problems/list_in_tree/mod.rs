//! 1367: a linked list along a path of a tree.

mod cases;
mod mistakes;
mod paths;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type, Value};
use list_in_tree_1367::*;

use crate::approach::{Approach, Hazard};
use crate::linked::{LinkedList, LinkedTree, linked, with_linked_list};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 1367,
    crate_name: "list-in-tree-1367",
    title: id::title_1367,
    old_slug: None,
    statement: id::statement_1367,
    signature: Signature {
        method: "isSubPath",
        parameters: &[
            Parameter::new("head", Type::LinkedList, 1..=100, 1..=100),
            Parameter::new("root", Type::Tree, 1..=2500, 1..=100),
        ],
        returns: Type::Boolean,
    },
    check: |_| Ok(()),
    // As lines of `Case`, where a tree is each node's value and the indices of its children.
    examples: &[
        "4,2,8 1,1,2,4,0,3,4,4,0,2,5,0,2,6,7,1,0,0,6,0,0,8,8,9,1,0,0,3,0,0",
        "1,4,2,6,8 1,1,2,4,0,3,4,4,0,2,5,0,2,6,7,1,0,0,6,0,0,8,8,9,1,0,0,3,0,0",
        "2,2,1 2,0,1,2,0,2,2,0,3,1,0,0",
    ],
    telling_inputs: &[
        "2,2,1 2,1,0,2,2,3,3,0,0,2,0,4,1,0,0",
        "4,2,8 1,1,2,4,0,3,4,4,0,2,5,0,2,6,7,1,0,0,6,0,0,8,8,9,1,0,0,3,0,0",
        "2,1,3 1,1,2,2,0,0,3,0,0",
    ],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(n)", |input| {
            on_nodes(input, brute_force::has_path)
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("kmp", "O(n + m)", "O(n + m)", |input| {
            on_nodes(input, kmp::has_path)
        })
        .usually()
        .traced(trace::narrate),
        Approach::new("automaton", "O(n + m)", "O(n + m)", |input| {
            on_nodes(input, automaton::has_path)
        }),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};

fn on_nodes(input: &[Value], has_path: fn(&LinkedList, &LinkedTree) -> bool) -> Value {
    with_linked_list(&input[0], |head| has_path(head, &linked(&input[1]))).into()
}
