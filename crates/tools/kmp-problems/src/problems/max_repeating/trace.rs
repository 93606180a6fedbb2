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

    // By the length that has been read, as in the solution.
    let mut runs = vec![0; sequence.len() + 1];
    starts
        .iter()
        .for_each(|&start| runs[start + word.len()] = runs[start] + 1);
    trace.begin_answer(code, text, None);
    trace.add_row("copies", runs[1..].iter().map(|&copies| copies as isize));
    for start in starts {
        let end = start + word.len();
        let copies = runs[end];
        let reason = match copies {
            1 => message!(trace_1668_new_run, start),
            _ => message!(trace_1668_longer_run, start, copies),
        };
        let block = |back: usize| start - back * word.len()..end - back * word.len();
        let step = Step {
            shift: start,
            written: Some(end - 1),
            blocks: (0..copies).rev().map(block).collect(),
            ..Step::saying(reason)
        };
        trace.push(&["copies[start] + 1"], step);
    }
    trace.push(&[], Step::saying(message!(trace_1668_most)));
    trace.finish(most, None);
}
