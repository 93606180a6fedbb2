//! The steps of our solution to 1392, for the tracer.

use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Strip, Trace};
use kmp_values::Value;

use longest_happy_prefix_1392::{brute_force, kmp};

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = ComparisonRecorder::default();
    let s = recorder.symbols(input[0].text().chars());
    let (border, _) = recorder.watch(|| kmp::longest_border(&s));
    trace.build_table(
        &Strip::new("s", input[0].text().chars()),
        Convention::Prefix,
    );
    let step = trace.read_last_entry(code);
    trace.push(&[".last()", "border ="], step);
    let answer = String::from_iter(input[0].text().chars().take(border));
    trace.finish(
        answer,
        Some(recorder.count(|| brute_force::longest_border(&s))),
    );
}
