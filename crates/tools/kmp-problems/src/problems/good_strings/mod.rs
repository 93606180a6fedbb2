//! 1397: the strings in a range that lack one.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use anyhow::{Result, ensure};
use good_strings_1397::*;
use kmp_messages::{id, message};
use kmp_values::{Parameter, Signature, Type, Value};

use crate::approach::{Approach, Hazard};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 1397,
    crate_name: "good-strings-1397",
    title: id::title_1397,
    old_slug: None,
    statement: id::statement_1397,
    signature: Signature {
        method: "findGoodStrings",
        parameters: &[
            Parameter::integer("n", 1..=500),
            Parameter::text("s1", 1..=500),
            Parameter::text("s2", 1..=500),
            Parameter::text("evil", 1..=50),
        ],
        returns: Type::Integer,
    },
    check,
    examples: &["2 aa da b", "8 leetcode leetgoes leet", "2 gx gz x"],
    telling_inputs: &["4 aaaa abzz aab", "2 aa da b"],
    approaches: &[
        Approach::new("brute-force", "O(26ⁿ·n·m)", "O(n)", |input| {
            count(input, brute_force::count_good)
        })
        .beware(Hazard::Listing),
        Approach::new("kmp", "O(n·m·26)", "O(m·26)", |input| {
            count(input, kmp::count_good)
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};

const MODULUS: i64 = 1_000_000_007;
const MAX_EVIL_LETTERS: usize = 10_000;

fn count(input: &[Value], count_good: fn(&[u8], &[u8], &[u8]) -> u64) -> Value {
    Value::Integer(count_good(input[1].bytes(), input[2].bytes(), input[3].bytes()) as i64)
}

fn check(input: &[Value]) -> Result<()> {
    for (name, value) in ["s1", "s2", "evil"].into_iter().zip(&input[1..]) {
        ensure!(
            value.bytes().iter().all(u8::is_ascii_lowercase),
            message!(only_letters, name)
        );
        let (length, n) = (value.size(), input[0].integer());
        ensure!(
            name == "evil" || length as i64 == n,
            message!(bound_has_another_length, name, n, length)
        );
    }
    ensure!(
        input[3].size() <= MAX_EVIL_LETTERS,
        message!(evil_too_long, most_evil_letters = MAX_EVIL_LETTERS)
    );
    Ok(())
}
