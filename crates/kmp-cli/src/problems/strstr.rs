//! 28: the first occurrence.

use strstr_28::*;

use super::Hazard::{LargeTable, QuadraticTime};
use super::{Approach, Problem, on_bytes};
use crate::answer::Answer;

pub const PROBLEM: Problem = Problem {
    number: 28,
    crate_name: "strstr-28",
    title: "Find the Index of the First Occurrence in a String",
    params: &["haystack", "needle"],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(1)", |s| {
            index(s, brute_force::find)
        })
        .beware(QuadraticTime),
        Approach::new("sliding-window", "O(n·m)", "O(1)", |s| {
            index(s, sliding_window::find)
        })
        .beware(QuadraticTime),
        Approach::new("builtin", "O(n + m)", "O(1)", |s| {
            in_characters(s[0], builtin::find(s[0], s[1]))
        }),
        Approach::new("kmp", "O(n + m)", "O(m)", |s| index(s, kmp::find)),
        Approach::new("kmp-minus-one", "O(n + m)", "O(m)", |s| {
            index(s, kmp_minus_one::find)
        }),
        Approach::new("kmp-shifted", "O(n + m)", "O(m)", |s| {
            index(s, kmp_shifted::find)
        }),
        Approach::new("kmp-nextval", "O(n + m)", "O(m)", |s| {
            index(s, kmp_nextval::find)
        }),
        Approach::new("automaton", "O(n + m·k)", "O(m·k)", |s| {
            index(s, automaton::find)
        })
        .beware(LargeTable),
        Approach::new("rabin-karp", "O(n + m) usually", "O(1)", |s| {
            index(s, rabin_karp::find)
        }),
        Approach::new("z-function", "O(n + m)", "O(n + m)", |s| {
            index(s, z_function::find)
        }),
    ],
    sources: sources::FILES,
};

fn index(strings: &[&str], find: fn(&[u8], &[u8]) -> Option<usize>) -> Answer {
    in_characters(strings[0], on_bytes(strings, find))
}

/// In UTF-8, a match of bytes always begins where a character does.
fn in_characters(haystack: &str, byte: Option<usize>) -> Answer {
    byte.map(|byte| haystack[..byte].chars().count()).into()
}
