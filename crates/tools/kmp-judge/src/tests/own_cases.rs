//! What a solution is told of the learner's own cases.

use std::cell::RefCell;
use std::time::Duration;

use futures_lite::future::block_on;
use kmp_values::Value;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{kmp, kmp_with, problem};
use super::quickjs;
use crate::{Entry, Submission, languages, run_own_cases};

#[rstest]
#[case::right(kmp(), "Accepted 1 | Accepted -1 Note")]
#[case::wrong(kmp_with("return -1", "return 7"), "Accepted 1 | WrongAnswer 7 Note")]
#[case::wrong_within_the_limits(kmp_with("i + 1 - j", "i"), "WrongAnswer 2 Why | Accepted -1 Note")]
#[case::crash(
    kmp_with("return -1", "throw 1"),
    "Accepted 1 | RuntimeError none Crash Note"
)]
#[case::told_once_that_it_does_not_compile(
    kmp_with("return -1", "return ("),
    "CompileError CompileErrors"
)]
fn each_case_gets_its_own_report(#[case] source: String, #[case] expected: &str) {
    let submission = Submission {
        problem: problem(28),
        language: languages::named("js").unwrap(),
        source: &source,
        own_cases: &[["aab", "ab"], ["Hello", "L"]].map(|case| case.map(Value::from).into()),
        time_limit: Duration::from_secs(2),
        wants_a_hint: false,
    };
    let words = RefCell::new(Vec::new());
    let emit = |entry: Entry| {
        words.borrow_mut().push(match entry {
            Entry::Verdict(kind, _) => format!("| {kind:?}"),
            Entry::Case { actual, .. } => actual.map_or("none".into(), |value| value.to_string()),
            other => format!("{other:?}").split(['(', ' ']).take(1).collect(),
        })
    };
    block_on(run_own_cases(&quickjs::host(), &submission, &|_| {}, &emit)).unwrap();
    assert_eq!(words.into_inner().join(" "), format!("| {expected}"));
}
