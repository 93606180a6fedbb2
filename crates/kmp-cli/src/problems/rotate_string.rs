//! 796: a rotation.

use rotate_string_796::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem, on_bytes};
use crate::answer::Answer::Flag;
use crate::table::Convention;
use crate::text::count;
use crate::trace::record::Recorder;
use crate::trace::{Code, Step, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 796,
    crate_name: "rotate-string-796",
    title: "Rotate String",
    params: &["s", "goal"],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(1)", |s| {
            Flag(on_bytes(s, brute_force::is_rotation))
        })
        .beware(QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |s| {
            Flag(on_bytes(s, kmp::is_rotation))
        })
        .traced(narrate),
    ],
    sources: sources::FILES,
};

fn narrate(trace: &mut Trace, code: Code, strings: &[&str]) {
    let recorder = Recorder::default();
    let [s, goal] = [0, 1].map(|index| recorder.letters(strings[index].chars()));
    let (is_rotation, log) = recorder.watch(|| kmp::is_rotation(&s, &goal));
    let pattern = Strip::new("goal", strings[1].chars());
    if log.is_empty() {
        trace.begin_answer(code, Strip::new("s", strings[0].chars()), Some(pattern));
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
        let text = Strip::new("s + s", strings[0].repeat(2).chars());
        let opening = "Every rotation of s lies in s + s, so search there for goal.";
        trace.search_by_kmp(code, [text, pattern], Convention::Prefix, &log, opening);
        if is_rotation {
            let moved = count(trace.last_step().shift, "letter");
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
