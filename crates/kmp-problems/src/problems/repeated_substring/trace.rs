//! Its steps.

use kmp_trace::record::Recorder;
use kmp_trace::{Code, Convention, Step, Strip, Trace, quote};
use kmp_values::Value;
use kmp_values::text::count;
use repeated_substring_459::{brute_force, kmp};

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = Recorder::default();
    let s = recorder.letters(input[0].text().chars());
    let (is_repeated, _) = recorder.watch(|| kmp::is_repeated(&s));
    let strip = Strip::new("s", input[0].text().chars());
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
                "The length, {len}, minus the border, {border}, gives the period, {period}. Cut into such blocks, the string is {block} {copies} times, with nothing left over."
            ),
            _ => format!(
                "Cut into blocks of {block}, it leaves {} over; and where the smallest period fails, every longer block fails too.",
                count(rest, "character"),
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
