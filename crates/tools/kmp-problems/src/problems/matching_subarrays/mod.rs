//! 3036: windows that rise and fall as a pattern says.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type, Value};
use matching_subarrays_3036::*;

use crate::approach::{Approach, Hazard};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 3036,
    crate_name: "matching-subarrays-3036",
    title: id::title_3036,
    old_slug: None,
    statement: id::statement_3036,
    signature: Signature {
        method: "countMatchingSubarrays",
        parameters: &[
            Parameter::new("nums", Type::List, 2..=1_000_000, 1..=1_000_000_000),
            Parameter::new("pattern", Type::List, 1..=999_999, -1..=1),
        ],
        returns: Type::Integer,
    },
    check: |_| Ok(()),
    examples: &["1,2,3,4,5,6 1,1", "1,4,4,1,3,5,5,3 1,0,-1"],
    telling_inputs: &["1,4,4,1,3,5,5,3 1,0,-1", "1,2,3,4,5 1,1"],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(1)", |input| {
            brute_force::count_windows(input[0].list(), input[1].list()).into()
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("kmp", "O(n + m)", "O(n + m)", |input| {
            kmp::count_windows(input[0].list(), input[1].list()).into()
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};

/// From each number to the next: 1 for up, 0 for level and -1 for down.
fn steps(input: &[Value]) -> Vec<i32> {
    let pairs = input[0].list().windows(2);
    pairs.map(|pair| pair[1].cmp(&pair[0]) as i32).collect()
}
