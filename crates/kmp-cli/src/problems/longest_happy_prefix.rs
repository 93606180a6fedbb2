//! 1392: the longest border.

use longest_happy_prefix_1392::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem};
use crate::answer::Answer;
use crate::table::Convention;
use crate::trace::record::Recorder;
use crate::trace::{Code, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 1392,
    crate_name: "longest-happy-prefix-1392",
    title: "Longest Happy Prefix",
    params: &["s"],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(1)", |s| {
            prefix(s[0], brute_force::longest_border)
        })
        .beware(QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |s| prefix(s[0], kmp::longest_border)).traced(narrate),
    ],
    sources: sources::FILES,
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
