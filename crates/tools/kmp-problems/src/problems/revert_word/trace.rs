//! The steps of our solution to 3031, for the tracer.

use kmp_messages::message;
use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Phase, Step, Strip, Trace, quote};
use kmp_values::Value;
use revert_word_3031::{brute_force, kmp};

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = ComparisonRecorder::default();
    let (word, k) = (
        recorder.symbols(input[0].text().chars()),
        input[1].integer() as usize,
    );
    let (rounds, _) = recorder.watch(|| kmp::fewest_rounds(&word, k));
    let (strip, len) = (Strip::new("word", input[0].text().chars()), word.len());
    trace.begin(Phase::Rewrite, code.clone(), strip.clone(), None);
    let reason = message!(trace_3031_plan, k);
    let blocks = (0..len)
        .step_by(k)
        .map(|start| start..len.min(start + k))
        .collect();
    trace.push(
        &["table ="],
        Step {
            blocks,
            ..Step::saying(reason)
        },
    );

    trace.build_table(&strip, Convention::Prefix);
    let last = trace.read_last_entry(code);
    trace.push(&["border ="], last);
    let mut consulted = len.checked_sub(1);
    for border in prefix_table::borders(&strip.symbols) {
        let (dropped, fits) = (len - border, (len - border).is_multiple_of(k));
        let verdict = if fits {
            message!(trace_3031_fits, rounds, k)
        } else {
            message!(trace_3031_does_not_fit, k)
        };
        let reason = message!(
            trace_3031_border,
            border = quote(&strip.symbols[..border]),
            dropped,
            verdict
        );
        trace.push(
            &["while "],
            Step {
                shift: dropped,
                matched: border,
                consulted,
                kept: Some(border),
                ..Step::saying(reason)
            },
        );
        consulted = Some(border - 1);
        if fits {
            break;
        }
    }
    if rounds * k >= len {
        let reason = message!(trace_3031_none, k, rounds);
        trace.push(
            &["div_ceil", "return "],
            Step {
                shift: len,
                ..Step::saying(reason)
            },
        );
    }
    trace.finish(
        rounds,
        Some(recorder.count(|| brute_force::fewest_rounds(&word, k))),
    );
}
