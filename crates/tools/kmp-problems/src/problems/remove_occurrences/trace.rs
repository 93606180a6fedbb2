//! The steps of our solution to 1910, for the tracer.

use kmp_messages::message;
use kmp_trace::record::{ComparisonRecorder, distinct};
use kmp_trace::{Code, Convention, Phase, Step, Strip, Symbol, Trace};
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
            let matched = pop(
                trace,
                code.clone(),
                &text.symbols[..position],
                &pattern.symbols,
            );
            text.symbols.drain(start..position);
            (text.label, position) = (message!(lane_s_after_a_removal).into(), start);
            if position < text.symbols.len() {
                show(trace, &text);
                let step = Step {
                    shift: position - matched,
                    matched,
                    ..Step::saying(message!(trace_1910_resume, matched))
                };
                trace.push(&["= lengths["], step);
            }
        }
    }
    trace.begin_answer(code, Strip::new("kept", text.symbols), None);
    trace.push(&[], Step::saying(message!(trace_1910_end)));
    let answer = kept.iter().filter_map(|symbol| symbol.value.character());
    trace.finish(answer.collect::<String>(), None);
}

/// Shows a stack that ends with `part`. Gives the matched length that is saved below that.
fn pop(trace: &mut Trace, code: Code, kept: &[Symbol], part: &[Symbol]) -> usize {
    let (lengths, start) = (matched_lengths(kept, part), kept.len() - part.len());
    let top = start.checked_sub(1);
    let matched = top.map_or(0, |top| lengths[top]);
    trace.begin(
        Phase::Search,
        code,
        Strip::new("kept", kept.iter().copied()),
        None,
    );
    trace.add_row("lengths", lengths.iter().map(|&length| length as isize));
    let reason = match top {
        Some(_) => message!(trace_1910_pop, matched),
        None => message!(trace_1910_pop_all),
    };
    let step = Step {
        shift: start,
        matched: part.len(),
        consulted: top,
        blocks: std::iter::once(start..kept.len()).collect(),
        ..Step::saying(reason)
    };
    trace.push(
        &["kept.truncate", "del kept", "kept.resize", "kept.setLength"],
        step,
    );
    matched
}
