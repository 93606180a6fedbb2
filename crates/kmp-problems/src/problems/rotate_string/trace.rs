//! Its steps.

use kmp_trace::record::Recorder;
use kmp_trace::{Code, Convention, Step, Strip, Trace};
use kmp_values::Value;
use kmp_values::text::count;
use rotate_string_796::{brute_force, kmp};

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = Recorder::default();
    let [s, goal] = [0, 1].map(|index| recorder.letters(input[index].text().chars()));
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
                "is_empty",
                Step::saying("Both strings are empty, and so equal."),
            );
        } else {
            trace.push(
                "return false",
                Step::saying("The lengths differ, and no rotation changes a length."),
            );
        }
    } else {
        let text = Strip::new("s + s", input[0].text().repeat(2).chars());
        let opening = "Every rotation of s lies in s + s, so search there for goal.";
        trace.search_by_kmp(code, [text, pattern], Convention::Prefix, &log, opening);
        if is_rotation {
            let moved = count(trace.last_step().shift, "character");
            trace.end_search(
                "return true",
                format!("All of goal is matched: it is s with {moved} moved to the back."),
            );
        } else {
            trace.end_search(
                "is_empty",
                "s + s has ended with no whole match, so no rotation is goal.".into(),
            );
        }
    }
    trace.finish(
        is_rotation,
        Some(recorder.count(|| brute_force::is_rotation(&s, &goal))),
    );
}
