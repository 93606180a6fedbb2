//! 214: the shortest palindrome.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type, Value};
use shortest_palindrome_214::*;

use crate::approach::{Approach, Hazard};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 214,
    crate_name: "shortest-palindrome-214",
    title: id::title_214,
    old_slug: None,
    statement: id::statement_214,
    signature: Signature {
        method: "shortestPalindrome",
        parameters: &[Parameter::text("s", 0..=50_000)],
        returns: Type::Text,
    },
    check: |_| Ok(()),
    examples: &["aacecaaa", "abcd", ""],
    telling_inputs: &["aaba", "aacecaaa", "abcd"],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(n)", |input| {
            palindrome(input, brute_force::make_palindrome)
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |input| {
            palindrome(input, kmp::make_palindrome)
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};

fn palindrome(input: &[Value], make: fn(&[char]) -> Vec<char>) -> Value {
    String::from_iter(make(&Vec::from_iter(input[0].text().chars()))).into()
}
