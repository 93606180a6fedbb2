//! Solutions and suites that several tests share.

use std::sync::OnceLock;
use std::time::Duration;

use futures_lite::future::block_on;
use kmp_problems::{Case, Clues, PROBLEMS, Problem};

use crate::analyze::failure::Failure;
use crate::compile::builder::Builder;
use crate::compile::solution::Solution;
use crate::run::test_suite::{TestSuite, count_short};
use crate::{BuildProfile, Host, Program, languages};

/// The table of `p`, in `lps`. It takes lines 2 to 7 of a solution.
pub(super) const TABLE: &str = "\
const lps = new Array(p.length).fill(0);
for (let i = 1, k = 0; i < p.length; i++) {
    while (k > 0 && p[i] !== p[k]) k = lps[k - 1];
    if (p[i] === p[k]) k++;
    lps[i] = k;
}
";
/// A search for `p` in `t`. After [`TABLE`], it takes lines 8 to 14.
pub(super) const SEARCH: &str = "\
let j = 0;
for (let i = 0; i < t.length; i++) {
    while (j > 0 && t[i] !== p[j]) j = lps[j - 1];
    if (t[i] === p[j]) j++;
    if (j === p.length) return i + 1 - j;
}
return -1;
";

/// A JavaScript solution whose body begins on line 2.
pub(super) fn function(heading: &str, body: &str) -> String {
    let body: String = body.lines().map(|line| format!("    {line}\n")).collect();
    format!("function {heading} {{\n{body}}}\n")
}

pub(super) fn kmp() -> String {
    function("strStr(t, p)", &[TABLE, SEARCH].concat())
}

#[track_caller]
pub(super) fn patched(source: &str, from: &str, to: &str) -> String {
    assert!(source.contains(from), "no {from:?} in {source}");
    source.replacen(from, to, 1)
}

#[track_caller]
pub(super) fn kmp_with(from: &str, to: &str) -> String {
    patched(&kmp(), from, to)
}

pub(super) fn problem(number: u32) -> &'static Problem {
    kmp_problems::find(&number.to_string()).unwrap()
}

/// All of a problem's cases, which are made once.
pub(super) fn whole_suite(number: u32) -> TestSuite<'static> {
    static CASES: OnceLock<Vec<OnceLock<Vec<Case>>>> = OnceLock::new();
    let all = CASES.get_or_init(|| PROBLEMS.iter().map(|_| OnceLock::new()).collect());
    let index = PROBLEMS
        .iter()
        .position(|problem| problem.number == number)
        .unwrap();
    let problem = PROBLEMS[index];
    let cases = all[index].get_or_init(|| problem.cases(&Clues::default(), &[]));
    TestSuite::new(problem, cases, Duration::from_secs(2), &|_| {})
}

/// Without the long cases, which would take an interpreter seconds.
pub(super) fn suite(number: u32) -> TestSuite<'static> {
    let whole = whole_suite(number);
    let short = count_short(whole.cases);
    TestSuite {
        cases: &whole.cases[..short],
        ..whole
    }
}

/// Runs a JavaScript solution on the suite, and hands it on with its failure, if it has one.
pub(super) fn after_testing<R>(
    host: &dyn Host,
    suite: TestSuite,
    source: &str,
    next: impl AsyncFnOnce(&Solution, &dyn Program, Option<Failure>) -> R,
) -> R {
    let language = languages::named("js").unwrap();
    let builder = Builder::new(host, language, &suite.problem.signature, source);
    block_on(async {
        let compiled = Solution::compile(&builder, language.parse(source), BuildProfile::Verdict);
        let (solution, loaded) = compiled.await.unwrap();
        let tested = solution.test(loaded, suite).await.unwrap();
        let (result, program) = (&tested.result, tested.program.as_deref());
        let program = program.unwrap_or_else(|| panic!("{:?}", result.verdict));
        let mut failure = (!result.is_accepted()).then(|| Failure::of(suite, result));
        if let Some(failure) = &mut failure {
            failure
                .investigate(suite, &solution, program, result)
                .await
                .unwrap();
        }
        next(&solution, program, failure).await
    })
}

#[track_caller]
pub(super) fn assert_contains(text: &str, part: &str) {
    assert!(
        !part.is_empty() && text.contains(part),
        "no {part:?} in:\n{text}"
    );
}
