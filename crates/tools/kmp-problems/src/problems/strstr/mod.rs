//! 28: the first occurrence.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use self::trace::narrate;
use kmp_messages::id;
use kmp_trace::Convention::*;
use kmp_values::{Parameter, Signature, Type, Value};
use strstr_28::*;

use crate::approach::{Approach, Hazard};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 28,
    crate_name: "strstr-28",
    title: id::title_28,
    old_slug: Some("implement-strstr"),
    statement: id::statement_28,
    signature: Signature {
        method: "strStr",
        parameters: &[
            Parameter::text("haystack", 1..=10_000),
            Parameter::text("needle", 1..=10_000),
        ],
        returns: Type::Integer,
    },
    check: |_| Ok(()),
    examples: &["sadbutsad sad", "leetcode leeto", "aabaabaafa aabaaf"],
    telling_inputs: &[
        "aabaabaafa aabaaf",
        "aaabaabb aaabb",
        "aaaaaaaaab aaaab",
        "mississippi issip",
    ],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(1)", |input| {
            index(input, brute_force::find)
        })
        .beware(Hazard::QuadraticTime)
        .traced(|trace, code, input| {
            narrate(trace, code, input, None, |h, n| brute_force::find(h, n))
        }),
        Approach::new("sliding-window", "O(n·m)", "O(1)", |input| {
            index(input, sliding_window::find)
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("builtin", "O(n + m)", "O(1)", |input| {
            in_characters(input, builtin::find(input[0].text(), input[1].text()))
        }),
        Approach::new("kmp", "O(n + m)", "O(m)", |input| index(input, kmp::find)).traced(
            |trace, code, input| narrate(trace, code, input, Some(Prefix), |h, n| kmp::find(h, n)),
        ),
        Approach::new("kmp-minus-one", "O(n + m)", "O(m)", |input| {
            index(input, kmp_minus_one::find)
        })
        .traced(|trace, code, input| {
            narrate(trace, code, input, Some(MinusOne), |h, n| {
                kmp_minus_one::find(h, n)
            })
        }),
        Approach::new("kmp-shifted", "O(n + m)", "O(m)", |input| {
            index(input, kmp_shifted::find)
        })
        .traced(|trace, code, input| {
            narrate(trace, code, input, Some(Shifted), |h, n| {
                kmp_shifted::find(h, n)
            })
        }),
        Approach::new("kmp-nextval", "O(n + m)", "O(m)", |input| {
            index(input, kmp_nextval::find)
        })
        .traced(|trace, code, input| {
            narrate(trace, code, input, Some(Nextval), |h, n| {
                kmp_nextval::find(h, n)
            })
        }),
        Approach::new("kmp-textbook", "O(n + m)", "O(m)", |input| {
            index(input, kmp_textbook::find)
        })
        .traced(|trace, code, input| {
            narrate(trace, code, input, Some(Textbook), |h, n| {
                kmp_textbook::find(h, n)
            })
        }),
        Approach::new("kmp-textbook-nextval", "O(n + m)", "O(m)", |input| {
            index(input, kmp_textbook_nextval::find)
        })
        .traced(|trace, code, input| {
            narrate(trace, code, input, Some(TextbookNextval), |h, n| {
                kmp_textbook_nextval::find(h, n)
            })
        }),
        Approach::new("three-branches", "O(n + m)", "O(m)", |input| {
            index(input, three_branches::find)
        }),
        Approach::new("every-occurrence", "O(n + m)", "O(n + m)", |input| {
            index(input, every_occurrence::find)
        }),
        Approach::new("automaton", "O(n + m·k)", "O(m·k)", |input| {
            index(input, automaton::find)
        })
        .beware(Hazard::LargeTable),
        Approach::new("rabin-karp", "O(n + m)", "O(1)", |input| {
            index(input, rabin_karp::find)
        })
        .usually(),
        Approach::new("z-function", "O(n + m)", "O(n + m)", |input| {
            index(input, z_function::find)
        }),
        Approach::new("tuned", "O(n + m)", "O(m)", |input| {
            index(input, tuned::find)
        }),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};

fn index(input: &[Value], find: fn(&[u8], &[u8]) -> Option<usize>) -> Value {
    in_characters(input, find(input[0].bytes(), input[1].bytes()))
}

/// In UTF-8, a match of bytes always begins where a character does.
fn in_characters(input: &[Value], byte: Option<usize>) -> Value {
    byte.map(|byte| input[0].text()[..byte].chars().count())
        .into()
}
