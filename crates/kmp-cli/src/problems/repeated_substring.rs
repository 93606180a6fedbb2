//! 459: one block repeated.

use repeated_substring_459::*;

use super::{Approach, Problem};
use crate::answer::Answer::Flag;
use crate::table::Convention;
use crate::text::{count, quote};
use crate::trace::record::Recorder;
use crate::trace::{Code, Step, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 459,
    crate_name: "repeated-substring-459",
    title: "Repeated Substring Pattern",
    params: &["s"],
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
                "Cut into blocks of the period, {period}, it is {block} {copies} times with nothing left over."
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
