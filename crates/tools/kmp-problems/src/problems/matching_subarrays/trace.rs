//! The steps of our solution to 3036, for the tracer.

use kmp_messages::message;
use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Phase, Step, Strip, Trace};
use kmp_values::Value;
use matching_subarrays_3036::kmp;

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let (nums, steps) = (input[0].list(), kmp::steps(input[0].list()));
    let strip = |label, numbers: &[i32]| Strip::new(label, numbers.iter().copied());
    trace.begin(
        Phase::Rewrite,
        code.clone(),
        strip("nums".into(), nums),
        None,
    );
    trace.add_row(
        message!(lane_steps),
        steps.iter().map(|&step| step as isize),
    );
    if steps.is_empty() {
        trace.push(
            &["nums.windows", "step = "],
            Step::saying(message!(trace_3036_no_step)),
        );
    }
    for (index, step) in steps.iter().enumerate() {
        let (from, to) = (nums[index], nums[index + 1]);
        let reason = match step {
            ..0 => message!(trace_3036_down, from, to),
            0 => message!(trace_3036_equal, from, to),
            _ => message!(trace_3036_up, from, to),
        };
        trace.push(
            &["step = "],
            Step {
                shift: index,
                written: Some(index),
                blocks: Vec::from_iter(Some(index..index + 2)),
                ..Step::saying(reason)
            },
        );
    }

    let strips = [
        strip(message!(lane_steps), &steps),
        strip("pattern".into(), input[1].list()),
    ];
    let recorder = ComparisonRecorder::default();
    let [text, pattern] = strips
        .each_ref()
        .map(|strip| recorder.symbols(strip.symbols.iter().copied()));
    if pattern.is_empty() {
        trace.begin_answer(code, strip("nums".into(), nums), None);
        trace.push(
            &["return nums.len()", "return count"],
            Step::saying(message!(trace_3036_empty_pattern)),
        );
    } else {
        let (found, log) = recorder.watch(|| kmp::count_occurrences(&text, &pattern));
        let opening = &message!(trace_3036_search);
        trace.search_by_kmp(code, strips, Convention::Prefix, &log, opening);
        trace.end_search(&[], message!(trace_3036_end, found));
    }
    trace.finish(kmp::count_windows(nums, input[1].list()), None);
}
