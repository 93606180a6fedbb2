//! The steps of our solution to 1910, for the tracer.

use kmp_messages::message;
use kmp_trace::record::{ComparisonRecorder, distinct};
use kmp_trace::{Code, Convention, Step, Strip, Trace, quote};
use kmp_values::Value;
use remove_occurrences_1910::kmp;

use crate::matching::matched_lengths;

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let recorder = ComparisonRecorder::default();
    let [s, part] = [0, 1].map(|index| recorder.symbols(input[index].text().chars()));
    let (kept, log) = recorder.watch(|| kmp::remove_all(&s, &part));
    let mut text = Strip::new("s", input[0].text().chars());
    let pattern = Strip::new("part", input[1].text().chars());

    let for_the_table = trace.build_table(&pattern, Convention::Prefix);
    // Each removal opens a scene, whose text is the stack and then what is still unread.
    let show = |trace: &mut Trace, text: &Strip| {
        trace.begin_search(
            code.clone(),
            [text.clone(), pattern.clone()],
            Convention::Prefix,
        );
    };
    show(trace, &text);
    trace.push(&["for "], Step::saying(message!(trace_1910_plan)));
    let mut position = 0;
    for pair in distinct(&log[for_the_table..]) {
        position = trace.compare(position, pair);
        if pair.equal && pair.pattern + 1 == part.len() {
            let start = position - part.len();
            trace.end_search(
                &["kept.truncate", "del kept", "kept.resize", "kept.setLength"],
                message!(trace_1910_match, start),
            );
            text.symbols.drain(start..position);
            position = start;
            show(trace, &text);
            trace.push(&["= lengths["], resuming(&text, &pattern, position));
        }
    }
    trace.push(&[], Step::saying(message!(trace_1910_end)));
    let answer = kept.iter().filter_map(|symbol| symbol.value.character());
    trace.finish(answer.collect::<String>(), None);
}

fn resuming(text: &Strip, pattern: &Strip, position: usize) -> Step {
    let kept = &text.symbols[..position];
    let matched = matched_lengths(kept, &pattern.symbols).pop().unwrap_or(0);
    let reason = match position {
        0 => message!(trace_1910_nothing_kept),
        _ => message!(trace_1910_resume, kept = quote(kept), matched),
    };
    Step {
        shift: position - matched,
        matched,
        ..Step::saying(reason)
    }
}
