//! The entries of a whole judgement: which there are, and when each comes.

use std::cell::RefCell;
use std::time::Duration;

use futures_lite::future::block_on;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{assert_contains, kmp_with, problem};
use super::quickjs;
use super::scripted::{Behaviour, Scripted, ScriptedHost, answers};
use crate::{Entry, Submission, judge, languages};

/// The name of each entry, and the first word of each stage of progress; and then the entries.
fn judged(
    host: &ScriptedHost,
    number: u32,
    source: &str,
    wants_a_hint: bool,
) -> (String, Vec<Entry>) {
    let submission = Submission {
        problem: problem(number),
        language: languages::named("js").unwrap(),
        source,
        own_cases: &[],
        time_limit: Duration::from_secs(2),
        wants_a_hint,
    };
    let (words, entries) = (RefCell::new(Vec::<String>::new()), RefCell::new(Vec::new()));
    let progress = |doing: &str| {
        let stage = doing.split(' ').next().unwrap();
        words
            .borrow_mut()
            .extend(wants_a_hint.then(|| format!("({stage})")));
    };
    let emit = |entry: Entry| {
        let name = format!("{entry:?}");
        let name = name.split(|symbol: char| !symbol.is_alphabetic()).next();
        words.borrow_mut().extend(name.map(String::from));
        entries.borrow_mut().push(entry);
    };
    block_on(judge(host, &submission, &progress, &emit)).unwrap();
    words.borrow_mut().dedup();
    (words.into_inner().join(" "), entries.into_inner())
}

#[test]
fn the_verdict_comes_first_and_the_cause_before_a_repair_is_looked_for() {
    let (order, entries) = judged(&quickjs::host(), 28, &kmp_with("while (j", "if (j"), true);
    assert_eq!(
        order,
        "(Compiling) (Case) Verdict (Explaining) (Watching) Case Why Diagnosis Origin \
         Explanation (Trying) (Checking) Repair"
    );
    assert!(
        matches!(&entries[3], Entry::Diagnosis(named) if named.ids == ["if-for-while"]),
        "{entries:?}"
    );
}

/// It is right on 796, but for this on `s` = `abc`, after any earlier case or also alone.
fn but_for(behaviour: Behaviour, also_alone: bool) -> ScriptedHost {
    ScriptedHost::of(Scripted::model(problem(796), move |input, index| {
        match input[0].text() == "abc" && (also_alone || index > 0) {
            true => behaviour.clone(),
            false => answers(problem(796).solve(input)),
        }
    }))
}

#[rstest]
#[case::wrong_type(
    answers("x"),
    true,
    "Verdict Case Why Origin HintAvailable",
    "a value of the wrong type"
)]
#[case::crash(
    Behaviour::Fails("crash 3 \"oh\""),
    true,
    "Verdict Case Crash Origin HintAvailable",
    "line: Some(3)"
)]
#[case::endless(
    Behaviour::Hangs,
    true,
    "Verdict Case Limit Origin HintAvailable",
    "It never ends"
)]
#[case::memory(
    Behaviour::Fails("memory"),
    true,
    "Verdict Case Limit Origin HintAvailable",
    "more than 512 MiB"
)]
#[case::keeps_something(
    answers("x"),
    false,
    "Verdict Case Why Origin Note HintAvailable",
    "PassesAlone"
)]
fn a_failure_has_its_entries(
    #[case] behaviour: Behaviour,
    #[case] also_alone: bool,
    #[case] expected: &str,
    #[case] says: &str,
) {
    let (order, entries) = judged(
        &but_for(behaviour, also_alone),
        796,
        "function rotateString() {}",
        false,
    );
    assert_eq!(order, expected);
    assert_contains(&format!("{entries:?}"), says);
}

#[test]
fn a_weakness_is_noted_after_the_growth() {
    let host = ScriptedHost::of(Scripted::model(problem(796), |input, _| {
        match input[0].size() {
            0 => Behaviour::Fails("crash 4 \"empty\""),
            _ => answers(problem(796).solve(input)),
        }
    }));
    let (order, entries) = judged(&host, 796, "function rotateString() {}", false);
    assert_eq!(order, "Verdict Growth Note");
    assert_contains(&format!("{entries:?}"), "it crashes at line 4 (empty)");
}

/// It is right on 1392, and quadratic only where `aab` repeats, which is in no list of worst cases.
#[rstest]
#[case::too_slow_at_the_limit(100.0, "Verdict Case Limit Origin HintAvailable", "TimeLimit")]
#[case::fast_enough(0.01, "Verdict Growth", "Superlinear")]
fn the_slowest_family_is_found_and_run_at_the_limit(
    #[case] nanoseconds_per_step: f64,
    #[case] expected: &str,
    #[case] says: &str,
) {
    let host = ScriptedHost::of(Scripted::model(problem(1392), move |input, _| {
        let (text, size) = (input[0].text(), input[0].size());
        let is_slow = text == "aab".repeat(size / 3);
        let steps = if is_slow { size * size / 9 } else { size };
        Behaviour::Answers {
            value: problem(1392).solve(input),
            time: Duration::from_nanos((steps as f64 * nanoseconds_per_step) as u64),
            steps,
        }
    }));
    let (order, entries) = judged(&host, 1392, "function longestPrefix() {}", false);
    let entries = format!("{entries:?}");
    assert_eq!(order, expected);
    assert_contains(&entries, says);
    assert_contains(&entries, "aab");
}

#[rstest]
#[case::in_the_files_own_names(
    kmp_with("k = lps[k - 1]", "k = lps[k]"),
    "falling back to `lps[k]` instead of `lps[k - 1]`"
)]
#[case::nothing_returned("function strStr(t, p) {}".into(), "some path has no return")]
fn a_report_says(#[case] source: String, #[case] words: &str) {
    let (_, entries) = judged(&quickjs::host(), 28, &source, false);
    assert_contains(&format!("{entries:?}"), words);
}
