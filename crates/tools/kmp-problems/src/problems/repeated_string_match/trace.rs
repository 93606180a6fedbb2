//! The steps of our solution to 686, for the tracer.

use kmp_messages::message;
use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Step, Strip, Trace};
use kmp_values::Value;

use repeated_string_match_686::{brute_force, kmp};

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = ComparisonRecorder::default();
    let [a, b] = [0, 1].map(|index| recorder.symbols(input[index].text().chars()));
    let (copies, log) = recorder.watch(|| kmp::fewest_copies(&a, &b));
    let text = Strip::new(
        "a + a…",
        input[0].text().chars().cycle().take(a.len() + b.len()),
    );
    let pattern = Strip::new("b", input[1].text().chars());
    if b.is_empty() {
        trace.begin_answer(code, text, Some(pattern));
        trace.push(
            &["Some(0)", "return "],
            Step::saying(message!(trace_686_empty)),
        );
    } else {
        let opening = message!(trace_686_plan, a = a.len(), b = b.len());
        trace.search_by_kmp(code, [text, pattern], Convention::Prefix, &log, &opening);
        match copies {
            Some(copies) => {
                let (read, each) = (trace.last_step().shift + b.len(), a.len());
                let reason = message!(trace_686_match, read, each, copies);
                trace.end_search(&["div_ceil", "return end"], reason);
            }
            None => trace.end_search(
                &["None", "return -1;", "return -1"],
                message!(trace_686_none),
            ),
        }
    }
    trace.finish(
        copies,
        Some(recorder.count(|| brute_force::fewest_copies(&a, &b))),
    );
}
