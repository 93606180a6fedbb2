//! 3008: the starts of one string near those of another.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use beautiful_indices_3008::*;
use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type, Value};

use crate::approach::{Approach, Hazard};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 3008,
    crate_name: "beautiful-indices-3008",
    title: id::title_3008,
    old_slug: None,
    statement: id::statement_3008,
    signature: Signature {
        method: "beautifulIndices",
        parameters: &[
            Parameter::text("s", 1..=500_000),
            Parameter::text("a", 1..=500_000),
            Parameter::text("b", 1..=500_000),
            Parameter::integer("k", 1..=500_000),
        ],
        returns: Type::List,
    },
    check: |_| Ok(()),
    examples: &[
        "isawsquirrelnearmysquirrelhouseohmy my squirrel 15",
        "abcd a a 4",
    ],
    telling_inputs: &["abxcxxabxxab ab c 3", "aaaab aa b 2"],
    approaches: &[
        Approach::new("brute-force", "O(n·k·m)", "O(1)", |input| {
            starts(input, brute_force::starts_near)
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("kmp", "O(n + m)", "O(n + m)", |input| {
            starts(input, kmp::starts_near)
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};

type StartsNear = fn(&[char], &[char], &[char], usize) -> Vec<usize>;

fn starts(input: &[Value], starts_near: StartsNear) -> Value {
    let [s, a, b] = [0, 1, 2].map(|index| Vec::from_iter(input[index].text().chars()));
    let starts = starts_near(&s, &a, &b, input[3].integer() as usize);
    Value::List(starts.into_iter().map(|start| start as i32).collect())
}
