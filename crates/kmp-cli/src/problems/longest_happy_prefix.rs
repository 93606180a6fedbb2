//! 1392: the longest border.

use longest_happy_prefix_1392::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem, Returns};
use crate::answer::Answer;
use crate::judge::cases::{Suite, singles};
use crate::judge::mistakes::{self, WrongSolution};
use crate::table::Convention;
use crate::trace::record::Recorder;
use crate::trace::{Code, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 1392,
    crate_name: "longest-happy-prefix-1392",
    title: "Longest Happy Prefix",
    statement: "Give the longest string, shorter than s, that s both begins and ends \
                with. The two copies may overlap, and the answer may be empty.",
    method: "longest_prefix",
    params: &["s"],
    returns: Returns::Text,
    lengths: 1..=100_000,
    examples: &[&["level"], &["ababab"], &["a"]],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(1)", |s| {
            prefix(s[0], brute_force::longest_border)
        })
        .beware(QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |s| prefix(s[0], kmp::longest_border)).traced(narrate),
    ],
    sources: sources::FILES,
    add_cases,
    worst_cases: singles::worst_periodic,
    wrong_solutions,
};

fn prefix(s: &str, longest_border: fn(&[u8]) -> usize) -> Answer {
    Answer::Text(s[..longest_border(s.as_bytes())].into())
}

fn narrate(trace: &mut Trace, code: Code, strings: &[&str]) {
    let recorder = Recorder::default();
    let s = recorder.letters(strings[0].chars());
    let (border, _) = recorder.watch(|| kmp::longest_border(&s));
    trace.build_table(&Strip::new("s", strings[0].chars()), Convention::Prefix);
    let step = trace.read_last_entry(code);
    trace.push(".last()", step);
    let answer = String::from_iter(strings[0].chars().take(border));
    trace.finish(
        answer,
        Some(recorder.count(|| brute_force::longest_border(&s))),
    );
}

fn add_cases(suite: &mut Suite) {
    singles::add_common(suite);
    singles::add_periodic(suite);
}

fn wrong_solutions() -> Vec<WrongSolution> {
    fn first(s: &[u8], len: usize) -> Option<Answer> {
        Some(Answer::Text(String::from_utf8_lossy(&s[..len]).into()))
    }
    let mut all = mistakes::in_the_table(|kmp, s| first(s[0], kmp.longest_border(s[0])?));
    all.push(WrongSolution::new(
        "taking the largest table entry for the last",
        "The largest entry is the border of some prefix. \
         Only the last is about the whole string.",
        |kmp, s| first(s[0], kmp.table(s[0])?.into_iter().max()?),
    ));
    all
}
