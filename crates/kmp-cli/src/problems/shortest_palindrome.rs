//! 214: the shortest palindrome.

use shortest_palindrome_214::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem};
use crate::answer::Answer;

pub const PROBLEM: Problem = Problem {
    number: 214,
    crate_name: "shortest-palindrome-214",
    title: "Shortest Palindrome",
    params: &["s"],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(n)", |s| {
            palindrome(s[0], brute_force::make_palindrome)
        })
        .beware(QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |s| {
            palindrome(s[0], kmp::make_palindrome)
        }),
    ],
    sources: sources::FILES,
};

fn palindrome(s: &str, make: fn(&[char]) -> Vec<char>) -> Answer {
    Answer::Text(String::from_iter(make(&Vec::from_iter(s.chars()))))
}
