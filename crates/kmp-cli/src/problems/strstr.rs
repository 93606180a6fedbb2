//! 28: the first occurrence.

use strstr_28::*;

use super::Hazard::{LargeTable, QuadraticTime};
use super::{Approach, Problem, Returns, on_bytes};
use crate::answer::Answer;
use crate::judge::cases::strings::*;
use crate::judge::cases::{Suite, pairs};
use crate::judge::mistakes::{self, Slip, WrongSolution};
use crate::table::Convention::{self, *};
use crate::trace::record::{Letter, Recorder};
use crate::trace::{Code, Step, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 28,
    crate_name: "strstr-28",
    title: "Find the Index of the First Occurrence in a String",
    statement: "Give the lowest index at which needle stands in haystack as an unbroken \
                run of letters, counting from 0. If it stands nowhere, give -1.",
    method: "str_str",
    params: &["haystack", "needle"],
    returns: Returns::Number,
    lengths: 1..=10_000,
    examples: &[
        &["sadbutsad", "sad"],
        &["leetcode", "leeto"],
        &["aabaabaafa", "aabaaf"],
    ],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(1)", |s| {
            index(s, brute_force::find)
        })
        .beware(QuadraticTime)
        .traced(|trace, code, s| narrate(trace, code, s, None, |h, n| brute_force::find(h, n))),
        Approach::new("sliding-window", "O(n·m)", "O(1)", |s| {
            index(s, sliding_window::find)
        })
        .beware(QuadraticTime),
        Approach::new("builtin", "O(n + m)", "O(1)", |s| {
            in_characters(s[0], builtin::find(s[0], s[1]))
        }),
        Approach::new("kmp", "O(n + m)", "O(m)", |s| index(s, kmp::find))
            .traced(|trace, code, s| narrate(trace, code, s, Some(Prefix), |h, n| kmp::find(h, n))),
        Approach::new("kmp-minus-one", "O(n + m)", "O(m)", |s| {
            index(s, kmp_minus_one::find)
        })
        .traced(|trace, code, s| {
            narrate(trace, code, s, Some(MinusOne), |h, n| {
                kmp_minus_one::find(h, n)
            })
        }),
        Approach::new("kmp-shifted", "O(n + m)", "O(m)", |s| {
            index(s, kmp_shifted::find)
        })
        .traced(|trace, code, s| {
            narrate(trace, code, s, Some(Shifted), |h, n| {
                kmp_shifted::find(h, n)
            })
        }),
        Approach::new("kmp-nextval", "O(n + m)", "O(m)", |s| {
            index(s, kmp_nextval::find)
        })
        .traced(|trace, code, s| {
            narrate(trace, code, s, Some(Nextval), |h, n| {
                kmp_nextval::find(h, n)
            })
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
        Approach::new("tuned", "O(n + m)", "O(m)", |s| index(s, tuned::find)),
    ],
    sources: sources::FILES,
    add_cases,
    worst_cases,
    wrong_solutions,
};

fn index(strings: &[&str], find: fn(&[u8], &[u8]) -> Option<usize>) -> Answer {
    in_characters(strings[0], on_bytes(strings, find))
}

/// In UTF-8, a match of bytes always begins where a character does.
fn in_characters(haystack: &str, byte: Option<usize>) -> Answer {
    byte.map(|byte| haystack[..byte].chars().count()).into()
}

/// With no convention, `find` is brute force.
fn narrate(
    trace: &mut Trace,
    code: Code,
    strings: &[&str],
    convention: Option<Convention>,
    find: fn(&[Letter], &[Letter]) -> Option<usize>,
) {
    let recorder = Recorder::default();
    let [haystack, needle] = [0, 1].map(|index| recorder.letters(strings[index].chars()));
    let (start, log) = recorder.watch(|| find(&haystack, &needle));
    let strips = [0, 1].map(|index| Strip::new(PROBLEM.params[index], strings[index].chars()));
    if needle.is_empty() || (convention.is_none() && log.is_empty()) {
        let [text, pattern] = strips;
        trace.begin_answer(code, text, Some(pattern));
        match start {
            Some(_) => trace.push(
                "return Some",
                Step::saying("An empty needle is found at 0."),
            ),
            None => trace.push(
                "checked_sub",
                Step::saying("The needle is longer than the haystack."),
            ),
        }
    } else {
        let opening = "Read the haystack once, from left to right, and never go back.";
        match convention {
            Some(convention) => trace.search_by_kmp(code, strips, convention, &log, opening),
            None => trace.search_by_brute_force(code, strips, &log),
        }
        match (start, convention) {
            (Some(start), _) => trace.end_search(
                if convention.is_some() {
                    "Some(end"
                } else {
                    "Some(start"
                },
                format!("The whole needle is matched, and it starts at {start}."),
            ),
            (None, Some(_)) => {
                trace.end_search("None", "The haystack has ended with no whole match.".into())
            }
            (None, None) => {
                trace.end_search("None", "No later start leaves room for the needle.".into())
            }
        }
    }
    let by_brute_force =
        convention.map(|_| recorder.count(|| brute_force::find(&haystack, &needle)));
    trace.finish(Answer::from(start), by_brute_force);
}

fn add_cases(suite: &mut Suite) {
    pairs::add_short(suite, [8, 4], [5, 3]);
    pairs::add_spliced(suite, 9, 6);
    pairs::add_common(suite);
}

fn worst_cases(n: usize) -> Vec<Vec<String>> {
    let m = n / 2;
    vec![
        vec![run(n), spike(m, m - 1)],
        vec![run(n), spike(m, m / 2)],
        vec![run(n), spike(m, 0)],
        vec![cycled("ab", n), changed(&cycled("ab", m), m - 2)],
    ]
}

fn wrong_solutions() -> Vec<WrongSolution> {
    let mut all = mistakes::in_either_loop(|kmp, s| Some(kmp.find(s[0], s[1])?.into()));
    // Many solutions test the lengths first, which spares them some of the endless loops.
    let guarded = mistakes::in_either_loop(|kmp, s| {
        let fits = s[1].len() <= s[0].len();
        Some(if fits { kmp.find(s[0], s[1])? } else { None }.into())
    });
    all.extend(
        guarded
            .into_iter()
            .filter(|wrong| wrong.has(Slip::WrongEntry)),
    );
    all.extend([
        WrongSolution::new(
            "missing a match that ends on the last letter",
            "The last possible start is n - m, and it must be tried. \
             Test for a whole match after counting a letter, not before reading the next.",
            |kmp, s| Some(kmp.find(&s[0][..s[0].len() - 1], s[1])?.into()),
        ),
        WrongSolution::new(
            "computing `n - m` when the needle is longer",
            "The subtraction wraps round, and the search reads past the end. \
             Compare the lengths first, or loop while `start + m <= n`.",
            |kmp, s| {
                s[0].len()
                    .checked_sub(s[1].len())
                    .and(kmp.find(s[0], s[1]))
                    .map(Answer::from)
            },
        ),
        WrongSolution::new(
            "letting a partial match run off the end",
            "A start near the end can match every letter that is left, and then read one more. \
             Try only the starts that leave room for the whole needle.",
            |kmp, s| match kmp.scan(s[0], s[1])? {
                (_, 0) => Some(Answer::Number(-1)),
                (read, matched) => (matched == s[1].len()).then(|| Some(read - matched).into()),
            },
        ),
        WrongSolution::new(
            "one table of needle + haystack with no separator",
            "A border can then straddle the join, and look like a match. \
             Put a letter between them that neither holds, or search in a loop of its own.",
            |kmp, s| {
                let (table, m) = (kmp.table(&[s[1], s[0]].concat())?, s[1].len());
                let end = table.iter().position(|&border| border == m);
                Some(Answer::Number(
                    end.map_or(-1, |end| end as i64 + 1 - 2 * m as i64),
                ))
            },
        ),
    ]);
    all
}
