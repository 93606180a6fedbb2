//! 686: the fewest copies that contain a string.

use repeated_string_match_686::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem, Returns, on_bytes};
use crate::answer::Answer;
use crate::judge::cases::strings::*;
use crate::judge::cases::{BORDERS, REPEATS, Suite, pairs};
use crate::judge::mistakes::{self, WrongSolution};
use crate::table::Convention;
use crate::trace::record::Recorder;
use crate::trace::{Code, Step, Strip, Trace};

pub const PROBLEM: Problem = Problem {
    number: 686,
    crate_name: "repeated-string-match-686",
    title: "Repeated String Match",
    statement: "Write copies of a end to end. Give the fewest that it takes for b to \
                stand somewhere in the result, or -1 if no number of copies will do.",
    method: "repeated_string_match",
    params: &["a", "b"],
    returns: Returns::Number,
    lengths: 1..=10_000,
    examples: &[&["abcd", "cdabcdab"], &["a", "aa"], &["ab", "ac"]],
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
    add_cases,
    worst_cases,
    wrong_solutions,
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

fn add_cases(suite: &mut Suite) {
    pairs::add_short(suite, [5, 8], [3, 5]);
    pairs::add_spliced(suite, 8, 5);
    pairs::add_common(suite);
    suite.family = BORDERS;
    for (a, _) in shapes(7, 4) {
        for (start, len) in
            (0..a.len()).flat_map(|start| (1..=2 * a.len() + 2).map(move |len| (start, len)))
        {
            let b = cycled(&rotated(&a, start), len);
            for b in [changed(&b, 0), changed(&b, len - 1), b] {
                suite.add(&[&a, &b]);
            }
        }
    }
    suite.family = REPEATS;
    for len in (1..=600).chain(edge_lengths(suite.longest())) {
        suite.add(&["a", &run(len)]);
        suite.add(&["ab", &cycled("ba", len)]);
    }
}

fn worst_cases(n: usize) -> Vec<Vec<String>> {
    vec![
        vec![run(n), spike(n, n - 1)],
        vec![run(n), spike(n, n / 2)],
        vec![spike(n, n - 1), run(n)],
        vec!["a".into(), spike(n, n - 1)],
    ]
}

fn wrong_solutions() -> Vec<WrongSolution> {
    fn search(
        kmp: mistakes::Kmp,
        s: &[&[u8]],
        letters_read: fn(usize, usize) -> usize,
    ) -> Option<Answer> {
        let (a, b) = (s[0], s[1]);
        let text = Vec::from_iter(
            a.iter()
                .copied()
                .cycle()
                .take(letters_read(a.len(), b.len())),
        );
        Some(
            kmp.find(&text, b)?
                .map(|start| (start + b.len()).div_ceil(a.len()))
                .into(),
        )
    }
    // Right solutions differ in how far they read, and a slip shows differently in each.
    let mut all = mistakes::in_either_loop(|kmp, s| search(kmp, s, |a, b| a + b));
    all.extend(mistakes::in_either_loop(|kmp, s| {
        search(kmp, s, |a, b| (b.div_ceil(a) + 1) * a)
    }));
    all.extend(mistakes::in_either_loop(|kmp, s| {
        search(kmp, s, |a, b| (b / a + 2) * a)
    }));
    all.extend([
        WrongSolution::new(
            "stopping as soon as the copies are as long as b",
            "A match that starts late in the first copy spills into one more. \
             Try one extra copy before giving up.",
            |kmp, s| search(kmp, s, |a, b| b.div_ceil(a) * a),
        ),
        WrongSolution::new(
            "committing to the longest suffix of a that starts b",
            "A shorter overlap can succeed where the longest fails. \
             Search through the copies, and let the table fall back.",
            |kmp, s| {
                let (read, matched) = kmp.scan(s[0], s[1])?;
                let (start, len) = (read - matched, s[1].len());
                let fits = s[0].iter().cycle().skip(start).take(len).eq(s[1]);
                Some(fits.then(|| (start + len).div_ceil(s[0].len())).into())
            },
        ),
    ]);
    all
}
