//! The steps of our solution to 796, for the tracer.

use kmp_messages::message;
use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Step, Strip, Trace};
use kmp_values::Value;
use rotate_string_796::{brute_force, kmp};

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = ComparisonRecorder::default();
    let [s, goal] = [0, 1].map(|index| recorder.symbols(input[index].text().chars()));
    let (is_rotation, log) = recorder.watch(|| kmp::is_rotation(&s, &goal));
    let pattern = Strip::new("goal", input[1].text().chars());
    if log.is_empty() {
        trace.begin_answer(
            code,
            Strip::new("s", input[0].text().chars()),
            Some(pattern),
        );
        if is_rotation {
            trace.push(
                &["is_empty", "not s", "n == 0", "isEmpty"],
                Step::saying(message!(trace_796_empty)),
            );
        } else {
            trace.push(
                &["return false", "return False"],
                Step::saying(message!(trace_796_lengths)),
            );
        }
    } else {
        let text = Strip::new("s + s", input[0].text().repeat(2).chars());
        let opening = &message!(trace_796_plan);
        trace.search_by_kmp(code, [text, pattern], Convention::Prefix, &log, opening);
        if is_rotation {
            let moved = trace.last_step().shift;
            trace.end_search(
                &["return true", "return True"],
                message!(trace_796_match, moved),
            );
        } else {
            trace.end_search(
                &["is_empty", "not s", "n == 0", "isEmpty"],
                message!(trace_796_none),
            );
        }
    }
    trace.finish(
        is_rotation,
        Some(recorder.count(|| brute_force::is_rotation(&s, &goal))),
    );
}
