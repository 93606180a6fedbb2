//! The steps of our solution to 1668, for the tracer.

use kmp_messages::message;
use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Step, Strip, Trace};
use kmp_values::Value;
use max_repeating_1668::kmp;

use crate::matching::occurrences;

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = ComparisonRecorder::default();
    let [sequence, word] = [0, 1].map(|index| recorder.symbols(input[index].text().chars()));
    let (most, log) = recorder.watch(|| kmp::most_copies(&sequence, &word));
    let text = Strip::new("sequence", input[0].text().chars());
    let pattern = Strip::new("word", input[1].text().chars());

    let starts = occurrences(&text.symbols, &pattern.symbols);
    let opening = message!(trace_1668_plan);
    trace.search_by_kmp(
        code.clone(),
        [text.clone(), pattern],
        Convention::Prefix,
        &log,
        &opening,
    );
    trace.end_search(
        &[],
        message!(trace_1668_starts, starts = format!("{starts:?}")),
    );

    trace.begin_answer(code, text, None);
    trace.push(
        &["copies =", "> copies("],
        Step::saying(message!(trace_1668_count)),
    );
    let mut runs = vec![0; sequence.len() + 1];
    for start in starts {
        let (end, copies) = (start + word.len(), runs[start] + 1);
        runs[end] = copies;
        let reason = match copies {
            1 => message!(trace_1668_new_run, start),
            _ => message!(trace_1668_longer_run, start, copies),
        };
        let block = |back: usize| start - back * word.len()..end - back * word.len();
        let step = Step {
            shift: start,
            blocks: (0..copies).rev().map(block).collect(),
            ..Step::saying(reason)
        };
        trace.push(&["copies[start] + 1"], step);
    }
    trace.finish(most, None);
}
