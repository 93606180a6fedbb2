//! The steps of our solution to 214, for the tracer.

use kmp_messages::message;
use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Step, Strip, Trace, quote};
use kmp_values::Value;

use shortest_palindrome_214::{brute_force, kmp};

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = ComparisonRecorder::default();
    let s = recorder.symbols(input[0].text().chars());
    let (answer, log) = recorder.watch(|| kmp::make_palindrome(&s));
    let answer = Strip::new(
        message!(lane_answer),
        answer.iter().map(|symbol| symbol.value),
    );
    let added = answer.symbols.len() - s.len();
    let pattern = Strip::new("s", input[0].text().chars());
    if !s.is_empty() {
        let strips = [
            Strip::new(message!(lane_reverse), input[0].text().chars().rev()),
            pattern.clone(),
        ];
        let opening = &message!(trace_214_plan);
        trace.search_by_kmp(code.clone(), strips, Convention::Prefix, &log, opening);
        let prefix = quote(&pattern.symbols[..s.len() - added]);
        let reason = message!(trace_214_prefix, prefix);
        trace.end_search(&["s[matched..]", "return "], reason);
    }
    let mut step = Step {
        shift: added,
        matched: s.len(),
        ..Step::saying(message!(trace_214_palindrome))
    };
    if added > 0 {
        step.reason = message!(trace_214_mirror, added = quote(&answer.symbols[..added]));
        step.blocks.push(0..added);
    }
    let text = String::from_iter(kmp::make_palindrome(&Vec::from_iter(
        input[0].text().chars(),
    )));
    trace.begin_answer(code, answer, Some(pattern));
    trace.push(&["s[matched..]", "return "], step);
    trace.finish(
        text,
        Some(recorder.count(|| brute_force::make_palindrome(&s))),
    );
}
