//! 459: one block repeated.

use repeated_substring_459::*;

use super::{Approach, Problem, Returns};
use crate::answer::Answer::{self, Flag};
use crate::judge::cases::strings::*;
use crate::judge::cases::{REPEATS, Suite, singles};
use crate::judge::mistakes::{self, WrongSolution};
use crate::table::Convention;
use crate::text::{count, quote};
use crate::trace::record::Recorder;
use crate::trace::{Code, Step, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 459,
    crate_name: "repeated-substring-459",
    title: "Repeated Substring Pattern",
    statement: "Tell whether s can be cut into two or more pieces that are all equal.",
    method: "repeated_substring_pattern",
    params: &["s"],
    returns: Returns::Flag,
    lengths: 1..=10_000,
    examples: &[&["abab"], &["aba"], &["abcabcabcabc"]],
    approaches: &[
        Approach::new("brute-force", "O(n·d)", "O(1)", |s| {
            Flag(brute_force::is_repeated(s[0].as_bytes()))
        }),
        Approach::new("doubling", "O(n)", "O(n)", |s| {
            Flag(doubling::is_repeated(s[0]))
        }),
        Approach::new("kmp", "O(n)", "O(n)", |s| {
            Flag(kmp::is_repeated(s[0].as_bytes()))
        })
        .traced(narrate),
    ],
    sources: sources::FILES,
    add_cases,
    worst_cases: singles::worst_periodic,
    wrong_solutions,
};

fn narrate(trace: &mut Trace, code: Code, strings: &[&str]) {
    let recorder = Recorder::default();
    let s = recorder.letters(strings[0].chars());
    let (is_repeated, _) = recorder.watch(|| kmp::is_repeated(&s));
    let strip = Strip::new("s", strings[0].chars());
    trace.build_table(&strip, Convention::Prefix);
    let on_the_border = trace.read_last_entry(code.clone());
    let (len, border) = (s.len(), on_the_border.matched);
    let period = len - border;
    let saying = |reason| Step {
        reason,
        consulted: None,
        ..on_the_border.clone()
    };

    trace.push("let border", on_the_border.clone());
    if border == 0 {
        trace.push(
            "border > 0",
            saying("A repeated string has a border, so this is not one.".into()),
        );
    } else {
        let reason = format!(
            "The string agrees with its copy moved by {len} - {border} = {period}: that is its smallest period."
        );
        trace.push("let period", saying(reason));
        let (copies, rest) = (len / period, len % period);
        let divides = if is_repeated {
            "divides"
        } else {
            "does not divide"
        };
        let reason =
            format!("{len} = {copies} × {period} + {rest}, so the period {divides} the length.");
        trace.push("border > 0", saying(reason));

        let block = quote(&strip.letters[..period]);
        let reason = match rest {
            0 => format!(
                "Length {len} less border {border} is period {period}, and cut into such blocks the string is {block} {copies} times with nothing left over."
            ),
            _ => format!(
                "Cut into blocks of {block}, it leaves {} over; and where the smallest period fails, every longer block fails too.",
                count(rest, "letter"),
            ),
        };
        let blocks = (0..copies)
            .map(|copy| copy * period..(copy + 1) * period)
            .collect();
        trace.begin_answer(code, strip, None);
        trace.push(
            "border > 0",
            Step {
                blocks,
                ..Step::saying(reason)
            },
        );
    }
    trace.finish(
        is_repeated,
        Some(recorder.count(|| brute_force::is_repeated(&s))),
    );
}

fn add_cases(suite: &mut Suite) {
    singles::add_common(suite);
    singles::add_periodic(suite);
    suite.family = REPEATS;
    // Prime counts up to the limit, and the length with the most divisors.
    for s in [
        cycled("abc", 3 * 997),
        cycled("ab", 2 * 4999),
        run(9973),
        spike(9240, 9239),
    ] {
        suite.add(&[&s]);
    }
}

fn wrong_solutions() -> Vec<WrongSolution> {
    fn rule(s: &[u8], border: usize) -> Option<Answer> {
        Some(Flag(border > 0 && s.len().is_multiple_of(s.len() - border)))
    }
    let mut all = mistakes::in_the_table(|kmp, s| rule(s[0], kmp.longest_border(s[0])?));
    all.extend([
        WrongSolution::new(
            "not testing that the border is above 0",
            "With no border the period is the whole length, which always divides itself. \
             One block is no repetition, so require `border > 0`.",
            |kmp, s| Some(Flag(s[0].len().is_multiple_of(s[0].len() - kmp.longest_border(s[0])?))),
        ),
        WrongSolution::new(
            "accepting any border of at least half the length",
            "A long border gives a short period, but the last block may be cut off, as in `ababa`. \
             Test that `n - border` divides n.",
            |kmp, s| Some(Flag(2 * kmp.longest_border(s[0])? >= s[0].len())),
        ),
        WrongSolution::new(
            "comparing only the first two blocks",
            "A later block can still differ. Compare every block with the first.",
            |_, s| {
                let (s, mut blocks) = (s[0], 1..=s[0].len() / 2);
                Some(Flag(blocks.any(|len| s.len().is_multiple_of(len) && s[len..].starts_with(&s[..len]))))
            },
        ),
        WrongSolution::new(
            "rejecting odd lengths",
            "The number of copies can be odd, as in `aaa`. Any divisor of the length may be the block's.",
            |_, s| Some(Flag(s[0].len().is_multiple_of(2) && kmp::is_repeated(s[0]))),
        ),
        WrongSolution::new(
            "trimming `s + s` at one end only",
            "Then one of the two plain copies of s is still there, and is always found. \
             Drop both the first letter and the last.",
            |kmp, s| Some(Flag(kmp.find(&s[0].repeat(2)[1..], s[0])?.is_some())),
        ),
        WrongSolution::new(
            "taking the largest table entry for the last",
            "The largest entry is the border of some prefix. \
             Only the last is about the whole string.",
            |kmp, s| rule(s[0], kmp.table(s[0])?.into_iter().max()?),
        ),
        WrongSolution::new(
            "taking the shifted table's last entry for the border",
            "That entry is about the string without its last letter. \
             Use the prefix table, or give the shifted one n + 1 entries.",
            |kmp, s| rule(s[0], kmp.longest_border(&s[0][..s[0].len() - 1])?),
        ),
    ]);
    all
}
