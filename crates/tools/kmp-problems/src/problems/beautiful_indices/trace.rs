//! The steps of our solution to 3008, for the tracer.

use kmp_messages::message;
use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Phase, Step, Strip, Trace};
use kmp_values::Value;

use beautiful_indices_3008::kmp;

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = ComparisonRecorder::default();
    let [s, a, b] = [0, 1, 2].map(|index| recorder.symbols(input[index].text().chars()));
    let (strip, k) = (
        Strip::new("s", input[0].text().chars()),
        input[3].integer() as usize,
    );
    trace.begin(Phase::Rewrite, code.clone(), strip.clone(), None);
    trace.push(
        &["occurrences(s, a"],
        Step::saying(message!(trace_3008_plan)),
    );
    let [starts, others] = [("a", &a), ("b", &b)].map(|(name, pattern)| {
        let (starts, log) = recorder.watch(|| kmp::occurrences(&s, pattern));
        if !pattern.is_empty() {
            let strips = [
                strip.clone(),
                Strip::new(name, pattern.iter().map(|symbol| symbol.value)),
            ];
            trace.search_by_kmp(
                code.clone(),
                strips,
                Convention::Prefix,
                &log,
                &message!(trace_3008_find, name),
            );
            trace.end_search(
                &[],
                message!(trace_3008_starts, name, starts = format!("{:?}", starts)),
            );
        }
        starts
    });

    let kept = kmp::starts_near(&s, &a, &b, k);
    trace.begin_answer(code, strip, None);
    trace.push(
        &["let mut next", "at = 0"],
        Step::saying(message!(trace_3008_two_pointers, k)),
    );
    for start in starts {
        let other = others.iter().copied().find(|other| other + k >= start);
        let verdict = if kept.contains(&start) {
            message!(trace_3008_keep)
        } else {
            message!(trace_3008_drop)
        };
        let reason = match other {
            Some(other) => message!(
                trace_3008_nearest,
                start,
                other,
                distance = other.abs_diff(start),
                verdict
            ),
            None => message!(trace_3008_none_left, start, verdict),
        };
        let blocks = [
            Some(start..start + a.len()),
            other.map(|other| other..other + b.len()),
        ];
        trace.push(
            &["abs_diff", "start + k"],
            Step {
                shift: start,
                blocks: blocks.into_iter().flatten().collect(),
                ..Step::saying(reason)
            },
        );
    }
    trace.finish(
        Value::List(kept.into_iter().map(|start| start as i32).collect()),
        None,
    );
}
