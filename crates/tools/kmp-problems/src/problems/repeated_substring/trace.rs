//! The steps of our solution to 459, for the tracer.

use kmp_messages::message;
use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Step, Strip, Trace, quote};
use kmp_values::Value;
use repeated_substring_459::{brute_force, kmp};

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = ComparisonRecorder::default();
    let s = recorder.symbols(input[0].text().chars());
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

    trace.push(&["border ="], on_the_border.clone());
    if border == 0 {
        trace.push(&["border > 0"], saying(message!(trace_459_no_border)));
    } else {
        let reason = message!(trace_period, len, border, period);
        trace.push(&["period ="], saying(reason));
        let (copies, rest) = (len / period, len % period);
        let reason = match is_repeated {
            true => message!(trace_459_divides, len, copies, period, rest),
            false => message!(trace_459_does_not_divide, len, copies, period, rest),
        };
        trace.push(&["border > 0"], saying(reason));

        let block = quote(&strip.symbols[..period]);
        let reason = match rest {
            0 => message!(trace_459_blocks, len, border, period, block, copies),
            _ => message!(trace_459_left_over, block, rest),
        };
        let blocks = (0..copies)
            .map(|copy| copy * period..(copy + 1) * period)
            .collect();
        trace.begin_answer(code, strip, None);
        trace.push(
            &["border > 0"],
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
