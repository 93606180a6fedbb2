//! Linear or not, where the test says how the steps and the time grow.

use std::cell::Cell;
use std::time::Duration;

use futures_lite::future::block_on;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{assert_contains, kmp, problem, suite};
use super::scripted::{Behaviour, Scripted, ScriptedHost};
use crate::Growth::{self, Linear, Superlinear, Unclear};
use crate::analyze::growth;
use crate::compile::builder::Builder;
use crate::compile::solution::Solution;
use crate::run::test_suite::TestSuite;
use crate::{BuildProfile, languages};

const STEPS: &str = "its steps went from";
const CLOCK: &str = "its time went from";

/// From the input's size.
type Cost = fn(f64) -> f64;

fn measure(
    source: &str,
    steps: Cost,
    nanoseconds: impl Fn(f64) -> f64 + 'static,
) -> (Growth, String) {
    let host = ScriptedHost::of(Scripted::model(problem(28), move |input, _| {
        let size = input[0].size() as f64;
        Behaviour::Answers {
            value: problem(28).solve(input),
            time: Duration::from_nanos(nanoseconds(size) as u64),
            steps: steps(size) as usize,
        }
    }));
    let suite = TestSuite {
        cases: &[],
        ..suite(28)
    };
    let language = languages::named("js").unwrap();
    let builder = Builder::new(&host, language, &suite.problem.signature, source);
    let compiling = Solution::compile(&builder, language.parse(source), BuildProfile::Verdict);
    let (solution, loaded) = block_on(compiling).unwrap();
    let (_, measured) = block_on(growth::test_and_measure(&solution, loaded, suite)).unwrap();
    measured.class.unwrap()
}

#[rstest]
#[case::linear(|n| 2.0 * n, |n| 100.0 * n, Linear, STEPS)]
#[case::with_a_logarithm(|n: f64| n * n.log2(), |n| 100.0 * n, Linear, STEPS)]
#[case::quadratic_steps_that_the_clock_misses(|n| n * n / 4.0, |_| 1000.0, Superlinear, STEPS)]
#[case::linear_steps_and_a_doubtful_clock(|n| 2.0 * n, |n: f64| 50.0 * n.powf(1.4), Linear, STEPS)]
#[case::cost_hidden_in_a_library(|n| n, |n| n * n, Superlinear, CLOCK)]
#[case::one_leap_in_time(|n| n, |n| if n < 5000.0 { 9.0 * n } else { 90.0 * n }, Linear, STEPS)]
#[case::one_leap_in_steps(|n| if n < 200.0 { n } else { 9.0 * n }, |n| 100.0 * n, Linear, STEPS)]
#[case::a_leap_at_the_last_size(|n| if n < 2000.0 { n } else { 9.0 * n }, |n| 100.0 * n, Linear, CLOCK)]
#[case::no_loop_and_linear(|_| 0.0, |n| 100.0 * n, Linear, CLOCK)]
#[case::no_loop_and_quadratic(|_| 0.0, |n| n * n, Superlinear, CLOCK)]
#[case::no_loop_and_a_doubtful_clock(|_| 0.0, |n: f64| 50.0 * n.powf(1.4), Unclear, CLOCK)]
fn steps_decide_and_the_clock_finds_what_they_miss(
    #[case] steps: Cost,
    #[case] nanoseconds: Cost,
    #[case] expected: Growth,
    #[case] evidence: &str,
) {
    let (growth, words) = measure(&kmp(), steps, nanoseconds);
    assert_eq!(growth, expected, "{words}");
    assert_contains(&words, evidence);
}

#[test]
fn a_busy_machine_leaves_kmp_linear() {
    let calls = Cell::new(0);
    let noisy = move |size: f64| {
        // Every second run of a greater size takes ten times as long.
        let is_disturbed = calls.replace(calls.get() + 1) % 4 == 3;
        size * if is_disturbed { 1000.0 } else { 100.0 }
    };
    assert_eq!(measure(&kmp(), |n| 2.0 * n, noisy).0, Linear);
}

#[test]
fn with_no_table_it_is_timed_past_the_limits_too() {
    let compares_slices = |n: f64| 100.0 * n + n * n / 200.0;
    let (growth, words) = measure("function strStr() {}", |n| n, compares_slices);
    assert_eq!(growth, Superlinear, "{words}");
    assert_contains(&words, "past the problem's limits");
}
