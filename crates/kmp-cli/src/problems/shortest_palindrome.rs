//! 214: the shortest palindrome.

use shortest_palindrome_214::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem};
use crate::answer::Answer;
use crate::table::Convention;
use crate::text::quote;
use crate::trace::record::Recorder;
use crate::trace::{Code, Step, Strip, Trace};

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
        })
        .traced(narrate),
    ],
    sources: sources::FILES,
};

fn palindrome(s: &str, make: fn(&[char]) -> Vec<char>) -> Answer {
    Answer::Text(String::from_iter(make(&Vec::from_iter(s.chars()))))
}

fn narrate(trace: &mut Trace, code: Code, strings: &[&str]) {
    let recorder = Recorder::default();
    let s = recorder.letters(strings[0].chars());
    let (answer, log) = recorder.watch(|| kmp::make_palindrome(&s));
    let answer = Strip::new("answer", answer.iter().map(|letter| letter.value));
    let added = answer.letters.len() - s.len();
    let pattern = Strip::new("s", strings[0].chars());
    if !s.is_empty() {
        let strips = [
            Strip::new("reverse", strings[0].chars().rev()),
            pattern.clone(),
        ];
        let opening = "Search for s in its own reverse, to see how much is matched at the end.";
        trace.search_by_kmp(code.clone(), strips, Convention::Prefix, &log, opening);
        let prefix = quote(&pattern.letters[..s.len() - added]);
        let reason = format!(
            "The reverse ends with {prefix}, so that is the longest prefix of s that is a palindrome."
        );
        trace.end_search("s[matched..]", reason);
    }
    let mut step = Step {
        shift: added,
        matched: s.len(),
        ..Step::saying("s is a palindrome already.")
    };
    if added > 0 {
        step.reason = format!(
            "Mirror the rest of s, and put that in front: {}.",
            quote(&answer.letters[..added])
        );
        step.blocks.push(0..added);
    }
    let text = String::from_iter(&answer.letters);
    trace.begin_answer(code, answer, Some(pattern));
    trace.push("s[matched..]", step);
    trace.finish(
        text,
        Some(recorder.count(|| brute_force::make_palindrome(&s))),
    );
}
