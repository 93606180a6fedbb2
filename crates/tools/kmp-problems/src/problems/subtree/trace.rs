//! The steps of our solution to 572, for the tracer.

use kmp_messages::message;
use kmp_trace::record::ComparisonRecorder;
use kmp_trace::{Code, Convention, Phase, Step, Strip, Symbol, Trace, quote};
use kmp_values::Value;

use subtree_572::kmp;

use crate::linked::linked;

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let strips = [("root", &input[0]), ("subRoot", &input[1])].map(|(name, tree)| {
        let symbol = |entry: Option<i32>| entry.map_or(Symbol::Character('#'), Symbol::from);
        let strip = Strip::new(name, kmp::preorder(&linked(tree)).into_iter().map(symbol));
        trace.begin(Phase::Rewrite, code.clone(), strip.clone(), None);
        let opening = message!(trace_572_serialise, name, tree);
        trace.push(&["sequence.push", "sequence.a"], Step::saying(opening));
        if let Symbol::Number(value) = strip.symbols[0] {
            // A tree is whole as soon as it has one more mark than it has values.
            let mut marks = 0;
            let is_whole = |(index, &symbol): (usize, &Symbol)| {
                marks += usize::from(symbol == Symbol::Character('#'));
                2 * marks > index + 1
            };
            let middle = 2 + strip.symbols[1..]
                .iter()
                .enumerate()
                .position(is_whole)
                .unwrap_or(0);
            let sides = [1..middle, middle..strip.symbols.len()];
            let [left, right] = sides.clone().map(|side| quote(&strip.symbols[side]));
            let reason = message!(trace_572_subtrees, value, left, right);
            trace.push(
                &[".right", "->right"],
                Step {
                    blocks: sides.into(),
                    ..Step::saying(reason)
                },
            );
        }
        strip
    });
    let recorder = ComparisonRecorder::default();
    let [text, pattern] = strips
        .each_ref()
        .map(|strip| recorder.symbols(strip.symbols.iter().copied()));
    let (is_found, log) = recorder.watch(|| kmp::occurs(&text, &pattern));
    trace.search_by_kmp(
        code,
        strips,
        Convention::Prefix,
        &log,
        &message!(trace_572_search),
    );
    if is_found {
        trace.end_search(&["return true", "return True"], message!(trace_572_match));
    } else {
        trace.end_search(&["false", "False"], message!(trace_572_none));
    }
    trace.finish(is_found, None);
}
