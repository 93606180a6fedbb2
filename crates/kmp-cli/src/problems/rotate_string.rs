//! 796: a rotation.

use rotate_string_796::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem, Returns, on_bytes};
use crate::answer::Answer::Flag;
use crate::judge::cases::strings::*;
use crate::judge::cases::{BORDERS, Suite, pairs};
use crate::judge::mistakes::{self, WrongSolution};
use crate::table::Convention;
use crate::text::count;
use crate::trace::record::Recorder;
use crate::trace::{Code, Step, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 796,
    crate_name: "rotate-string-796",
    title: "Rotate String",
    statement: "Tell whether goal is s with some of its first letters, perhaps none, \
                moved to the back in the same order.",
    method: "rotate_string",
    params: &["s", "goal"],
    returns: Returns::Flag,
    lengths: 1..=100,
    examples: &[&["abcde", "cdeab"], &["abcde", "abced"], &["a", "aa"]],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(1)", |s| {
            Flag(on_bytes(s, brute_force::is_rotation))
        })
        .beware(QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |s| {
            Flag(on_bytes(s, kmp::is_rotation))
        })
        .traced(narrate),
    ],
    sources: sources::FILES,
    add_cases,
    worst_cases,
    wrong_solutions,
};

fn narrate(trace: &mut Trace, code: Code, strings: &[&str]) {
    let recorder = Recorder::default();
    let [s, goal] = [0, 1].map(|index| recorder.letters(strings[index].chars()));
    let (is_rotation, log) = recorder.watch(|| kmp::is_rotation(&s, &goal));
    let pattern = Strip::new("goal", strings[1].chars());
    if log.is_empty() {
        trace.begin_answer(code, Strip::new("s", strings[0].chars()), Some(pattern));
        if is_rotation {
            trace.push(
                "is_empty",
                Step::saying("Both strings are empty, and so equal."),
            );
        } else {
            trace.push(
                "return false",
                Step::saying("The lengths differ, and no rotation changes a length."),
            );
        }
    } else {
        let text = Strip::new("s + s", strings[0].repeat(2).chars());
        let opening = "Every rotation of s lies in s + s, so search there for goal.";
        trace.search_by_kmp(code, [text, pattern], Convention::Prefix, &log, opening);
        if is_rotation {
            let moved = count(trace.last_step().shift, "letter");
            trace.end_search(
                "return true",
                format!("All of goal is matched: it is s with {moved} moved to the back."),
            );
        } else {
            trace.end_search(
                "is_empty",
                "s + s has ended with no whole match, so no rotation is goal.".into(),
            );
        }
    }
    trace.finish(
        is_rotation,
        Some(recorder.count(|| brute_force::is_rotation(&s, &goal))),
    );
}

fn add_cases(suite: &mut Suite) {
    pairs::add_short(suite, [7, 7], [4, 4]);
    pairs::add_common(suite);
    suite.family = BORDERS;
    let mut dice = Dice::default();
    let longer = (12..=suite.longest()).map(|len| dice.self_similar(len));
    for goal in shapes(10, 7)
        .into_iter()
        .map(|(goal, _)| goal)
        .chain(longer)
    {
        for by in 0..goal.len() {
            let s = rotated(&goal, by);
            suite.add(&[&s, &goal]);
            // Near misses: every one for a short goal, and one a rotation for a long one.
            for at in (0..s.len()).filter(|&at| s.len() <= 9 || at == by * 7 % s.len()) {
                suite.add(&[&changed(&s, at), &goal]);
            }
        }
    }
}

fn worst_cases(n: usize) -> Vec<Vec<String>> {
    vec![
        vec![run(n), spike(n, n - 1)],
        vec![run(n), spike(n, n / 2)],
        vec![spike(n, n - 1), spike(n, n / 2)],
    ]
}

fn wrong_solutions() -> Vec<WrongSolution> {
    let mut all = mistakes::in_either_loop(|kmp, s| {
        Some(Flag(
            s[0].len() == s[1].len() && kmp.find(&s[0].repeat(2), s[1])?.is_some(),
        ))
    });
    all.extend([
        WrongSolution::new(
            "not comparing the lengths",
            "`s + s` also holds strings that are shorter or longer than s. \
             Only a window of its own length is a rotation.",
            |kmp, s| Some(Flag(kmp.find(&s[0].repeat(2), s[1])?.is_some())),
        ),
        WrongSolution::new(
            "never trying the shift of zero",
            "Moving no letters is allowed, so a string is a rotation of itself. \
             Try every shift from 0 to n - 1.",
            |_, s| {
                Some(Flag(
                    (1..s[0].len()).any(|by| [&s[0][by..], &s[0][..by]].concat() == s[1]),
                ))
            },
        ),
        WrongSolution::new(
            "counting letters and ignoring their order",
            "A rotation keeps each letter's neighbours, as on a ring. Search for goal in `s + s`.",
            |_, s| {
                let mut sorted = [s[0].to_vec(), s[1].to_vec()];
                sorted
                    .iter_mut()
                    .for_each(|letters| letters.sort_unstable());
                Some(Flag(sorted[0] == sorted[1]))
            },
        ),
    ]);
    all
}
