//! The steps of our solution to 1367, for the tracer.

use kmp_messages::message;
use kmp_trace::record::{ComparisonRecorder, distinct};
use kmp_trace::{Code, Convention, Step, Strip, Trace};
use kmp_values::Value;
use list_in_tree_1367::kmp;

use super::on_nodes;
use super::paths::{to_the_leaves, values};
use crate::matching::{common_prefix, matched_lengths};
use crate::why::{path_in_words, path_to};

const RETURN_TRUE: &[&str] = &["return true", "return True"];

/// Each path to a leaf is a scene, which takes up the search where that path leaves the one before.
pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let (list, tree) = (input[0].list(), input[1].tree());
    let (pattern, answer) = (
        Strip::new("head", list.iter().copied()),
        on_nodes(input, kmp::has_path),
    );
    if list.is_empty() {
        trace.begin_answer(code, pattern, None);
        trace.push(RETURN_TRUE, Step::saying(message!(trace_1367_empty)));
        return trace.finish(answer, None);
    }

    let for_the_table = trace.build_table(&pattern, Convention::Prefix);
    let mut previous = Vec::new();
    for path in to_the_leaves(tree) {
        let (text, shared) = (
            Strip::new(message!(lane_path), values(tree, &path)),
            common_prefix(&previous, &path),
        );
        // Along one path, the solution's comparisons are those of the plain search.
        let recorder = ComparisonRecorder::default();
        let [haystack, needle] =
            [&text, &pattern].map(|strip| recorder.symbols(strip.symbols.iter().copied()));
        let (start, log) = recorder.watch(|| strstr_28::kmp::find(&haystack, &needle));
        let matched = matched_lengths(&text.symbols[..shared], &pattern.symbols)
            .pop()
            .unwrap_or(0);
        let place = |depth: usize| path_in_words("root", &path_to(tree, path[depth]));
        let reason = match shared {
            0 => message!(trace_1367_plan),
            _ => message!(
                trace_1367_branch,
                index = shared,
                place = place(shared),
                matched
            ),
        };
        trace.begin_search(code.clone(), [text, pattern.clone()], Convention::Prefix);
        let step = Step {
            shift: shared - matched,
            matched,
            ..Step::saying(reason)
        };
        trace.push(
            if shared == 0 {
                &["waiting =", "search("]
            } else {
                &[".right", "->right"]
            },
            step,
        );
        for pair in distinct(&log[for_the_table..])
            .into_iter()
            .filter(|pair| pair.text >= shared)
        {
            trace.compare(pair.text, pair);
        }
        if let Some(start) = start {
            trace.end_search(
                &["matched == "],
                message!(trace_1367_match, place = place(start)),
            );
            return trace.finish(answer, None);
        }
        previous = path;
    }
    if previous.is_empty() {
        trace.begin_search(
            code,
            [Strip::new(message!(lane_path), Vec::<i32>::new()), pattern],
            Convention::Prefix,
        );
    }
    trace.push(&[], Step::saying(message!(trace_1367_none)));
    trace.finish(answer, None);
}
