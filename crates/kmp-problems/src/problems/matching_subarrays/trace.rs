//! Its steps.

use kmp_trace::record::Recorder;
use kmp_trace::{Code, Convention, Phase, Step, Strip, Symbol, Trace};
use kmp_values::Value;
use kmp_values::text::count;
use matching_subarrays_3036::kmp;

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let (nums, steps) = (input[0].list(), kmp::steps(input[0].list()));
    let strip = |label, numbers: &[i32]| {
        Strip::new(
            label,
            numbers.iter().map(|&number| Symbol::Number(number.into())),
        )
    };
    trace.begin(Phase::Rewrite, code.clone(), strip("nums", nums), None);
    trace.add_row("steps", steps.iter().map(|&step| step as isize));
    if steps.is_empty() {
        trace.push(
            "nums.windows",
            Step::saying("With fewer than two numbers there is no step."),
        );
    }
    for (index, step) in steps.iter().enumerate() {
        let way = ["down", "level", "up"][(step + 1) as usize];
        let reason = format!(
            "From {} to {} is {way}, so write {step}.",
            nums[index],
            nums[index + 1]
        );
        trace.push(
            "let step",
            Step {
                shift: index,
                written: Some(index),
                blocks: Vec::from_iter(Some(index..index + 2)),
                ..Step::saying(reason)
            },
        );
    }

    let strips = [strip("steps", &steps), strip("pattern", input[1].list())];
    let recorder = Recorder::default();
    let [text, pattern] = strips
        .each_ref()
        .map(|strip| recorder.letters(strip.letters.iter().copied()));
    if pattern.is_empty() {
        trace.begin_answer(code, strip("nums", nums), None);
        trace.push(
            "return nums.len()",
            Step::saying("With no steps to match, each number is a window."),
        );
    } else {
        let (found, log) = recorder.watch(|| kmp::count_occurrences(&text, &pattern));
        let opening =
            "The steps are a text over three letters. Count the occurrences of the pattern in it.";
        trace.search_by_kmp(code, strips, Convention::Prefix, &log, opening);
        trace.end_search(
            "count += 1",
            format!(
                "The steps have ended, after {}.",
                count(found, "whole occurrence")
            ),
        );
    }
    trace.finish(kmp::count_windows(nums, input[1].list()), None);
}
