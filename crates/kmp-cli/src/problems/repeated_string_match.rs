//! 686: the fewest copies that contain a string.

use repeated_string_match_686::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem, on_bytes};
use crate::answer::Answer;
use crate::table::Convention;
use crate::trace::record::Recorder;
use crate::trace::{Code, Step, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 686,
    crate_name: "repeated-string-match-686",
    title: "Repeated String Match",
    params: &["a", "b"],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(1)", |s| {
            on_bytes(s, brute_force::fewest_copies).into()
        })
        .beware(QuadraticTime),
        Approach::new("kmp", "O(n + m)", "O(m)", |s| {
            on_bytes(s, kmp::fewest_copies).into()
        })
        .traced(narrate),
    ],
    sources: sources::FILES,
};

fn narrate(trace: &mut Trace, code: Code, strings: &[&str]) {
    let recorder = Recorder::default();
    let [a, b] = [0, 1].map(|index| recorder.letters(strings[index].chars()));
    let (copies, log) = recorder.watch(|| kmp::fewest_copies(&a, &b));
    let text = Strip::new("a + a…", strings[0].chars().cycle().take(a.len() + b.len()));
    let pattern = Strip::new("b", strings[1].chars());
    if b.is_empty() {
        trace.begin_answer(code, text, Some(pattern));
        trace.push("Some(0)", Step::saying("An empty b takes no copies."));
    } else {
        let opening = format!(
            "Read a round and round. A first match starts in the first copy, so {} + {} letters are enough.",
            a.len(),
            b.len(),
        );
        trace.search_by_kmp(code, [text, pattern], Convention::Prefix, &log, &opening);
        match copies {
            Some(copies) => {
                let (read, each) = (trace.last_step().shift + b.len(), a.len());
                let reason = format!(
                    "All of b is matched by letter number {read}; at {each} a copy, that is in copy {copies}."
                );
                trace.end_search("div_ceil", reason);
            }
            None => trace.end_search(
                "None",
                "No start in the first copy works, and later copies only repeat it.".into(),
            ),
        }
    }
    trace.finish(
        Answer::from(copies),
        Some(recorder.count(|| brute_force::fewest_copies(&a, &b))),
    );
}
