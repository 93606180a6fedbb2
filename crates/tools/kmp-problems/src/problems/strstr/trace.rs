//! The steps of our solution to 28, for the tracer.

use kmp_messages::message;
use kmp_trace::record::{ComparisonRecorder, TracedSymbol};
use kmp_trace::{Code, Convention, Step, Strip, Trace};
use kmp_values::Value;

use strstr_28::brute_force;

/// With no convention, `find` is brute force.
pub(super) fn narrate(
    trace: &mut Trace,
    code: Code,
    input: &[Value],
    convention: Option<Convention>,
    find: fn(&[TracedSymbol], &[TracedSymbol]) -> Option<usize>,
) {
    let recorder = ComparisonRecorder::default();
    let [haystack, needle] = [0, 1].map(|index| recorder.symbols(input[index].text().chars()));
    let (start, log) = recorder.watch(|| find(&haystack, &needle));
    let strips = [
        Strip::new(message!(lane_haystack), input[0].text().chars()),
        Strip::new(message!(lane_needle), input[1].text().chars()),
    ];
    if needle.is_empty() || (convention.is_none() && log.is_empty()) {
        let [text, pattern] = strips;
        trace.begin_answer(code, text, Some(pattern));
        match start {
            Some(_) => trace.push(
                &["return Some", "return "],
                Step::saying(message!(trace_28_empty)),
            ),
            None => trace.push(
                &["checked_sub", "for "],
                Step::saying(message!(trace_28_too_long)),
            ),
        }
    } else {
        let opening = &message!(trace_28_plan);
        match convention {
            Some(convention) => trace.search_by_kmp(code, strips, convention, &log, opening),
            None => trace.search_by_brute_force(code, strips, &log),
        }
        match (start, convention) {
            (Some(start), _) => trace.end_search(
                if convention.is_some() {
                    &["Some(end", "return end"]
                } else {
                    &["Some(start", "return start"]
                },
                message!(trace_28_match, start),
            ),
            (None, Some(_)) => trace.end_search(&["None", "return -1"], message!(trace_28_none)),
            (None, None) => trace.end_search(&["None", "return -1"], message!(trace_28_no_room)),
        }
    }
    let by_brute_force =
        convention.map(|_| recorder.count(|| brute_force::find(&haystack, &needle)));
    trace.finish(start, by_brute_force);
}
