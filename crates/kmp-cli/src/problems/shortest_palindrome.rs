//! 214: the shortest palindrome.

use shortest_palindrome_214::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem, Returns};
use crate::answer::Answer;
use crate::judge::cases::strings::*;
use crate::judge::cases::{Suite, singles};
use crate::judge::mistakes::{self, Slip, WrongSolution};
use crate::table::Convention;
use crate::text::quote;
use crate::trace::record::Recorder;
use crate::trace::{Code, Step, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 214,
    crate_name: "shortest-palindrome-214",
    title: "Shortest Palindrome",
    statement: "Add as few letters as you can to the front of s, so that it reads the \
                same in both directions. Give the result.",
    method: "shortest_palindrome",
    params: &["s"],
    returns: Returns::Text,
    lengths: 0..=50_000,
    examples: &[&["aacecaaa"], &["abcd"], &[""]],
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
    add_cases,
    worst_cases,
    wrong_solutions,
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

fn add_cases(suite: &mut Suite) {
    singles::add_common(suite);
    singles::add_mirrored(suite);
}

fn worst_cases(n: usize) -> Vec<Vec<String>> {
    let two_in_the_middle = format!("{0}bc{0}", run(n / 2 - 1));
    [two_in_the_middle, spike(n, n / 3), spike(n, 0)]
        .map(|s| vec![s])
        .into()
}

fn wrong_solutions() -> Vec<WrongSolution> {
    fn reverse(s: &[u8]) -> Vec<u8> {
        s.iter().rev().copied().collect()
    }
    fn keeping(s: &[u8], prefix: usize) -> Option<Answer> {
        let answer = [&reverse(s.get(prefix..)?), s].concat();
        Some(Answer::Text(String::from_utf8_lossy(&answer).into()))
    }
    let mut all =
        mistakes::in_either_loop(|kmp, s| keeping(s[0], kmp.scan(&reverse(s[0]), s[0])?.1));
    // The other usual form has one loop only, for the table of `s + "#" + reverse(s)`.
    let joined = mistakes::in_the_table(|kmp, s| {
        keeping(
            s[0],
            kmp.longest_border(&[s[0], b"#", &reverse(s[0])].concat())?,
        )
    });
    // No border overlaps itself across the separator, so that slip does no harm there.
    all.extend(
        joined
            .into_iter()
            .filter(|wrong| !wrong.has(Slip::NoOverlap)),
    );
    // Real code crashes on a border longer than s, or else slices nothing off.
    let [name, advice] = [
        "joining s and its reverse with no separator",
        "A border can then reach across the join, and be longer than s. \
         Put a letter between them that s lacks, or search for s in its reverse.",
    ];
    all.extend([
        WrongSolution::new(name, advice, |kmp, s| {
            keeping(
                s[0],
                kmp.longest_border(&[s[0], &reverse(s[0])].concat())?
                    .min(s[0].len()),
            )
        }),
        WrongSolution::new(name, advice, |kmp, s| {
            keeping(s[0], kmp.longest_border(&[s[0], &reverse(s[0])].concat())?)
        }),
    ]);
    all
}
