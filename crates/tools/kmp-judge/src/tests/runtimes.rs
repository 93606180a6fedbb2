//! What is the machine's fault is not held against a solution: its speed, its pauses and its stack.

use std::cell::Cell;
use std::time::Duration;

use futures_lite::future::block_on;
use kmp_problems::Scale;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{assert_contains, problem, suite};
use super::scripted::{Behaviour, Scripted, Tick, answers, says, works};
use crate::SmallStack;
use crate::VerdictKind::{self, Accepted, RuntimeError, TimeLimit};
use crate::run::test_suite::TestSuite;

fn verdict(suite: TestSuite, program: &Scripted) -> Result<VerdictKind, String> {
    let result = block_on(suite.run(program, 0));
    result
        .map(|result| result.verdict.kind())
        .map_err(|error| error.to_string())
}

fn answer_after(seconds: u64) -> Tick {
    says(&format!("answer {seconds}000000000 0 0\n"))
}

fn paused_for(seconds: u64) -> Tick {
    Tick {
        paused: Duration::from_secs(seconds),
        ..Tick::default()
    }
}

#[rstest]
#[case::slow_machine(3.0, [works(5000), answer_after(5)], Accepted)]
#[case::late_even_for_it(3.0, [works(0), answer_after(7)], TimeLimit)]
#[case::silent_too_long_even_for_it(3.0, [works(7000), answer_after(0)], TimeLimit)]
#[case::paused(1.0, [paused_for(59), answer_after(60)], Accepted)]
#[case::late_without_the_pause(1.0, [paused_for(57), answer_after(60)], TimeLimit)]
fn only_its_own_time_counts(
    #[case] slowdown: f64,
    #[case] ticks: [Tick; 2],
    #[case] expected: VerdictKind,
) {
    let mut program = Scripted::new(move |_| [&[says("load\nready\n")], &ticks[..]].concat());
    program.runtime.slowdown = slowdown;
    let cases = &[problem(28).case(&["a".into(), "a".into()], suite(28).cases[0].group)];
    assert_eq!(
        verdict(TestSuite { cases, ..suite(28) }, &program),
        Ok(expected)
    );
}

#[rstest]
#[case::steady_machine(1, 0, Some(TimeLimit))]
#[case::busy_for_a_while(2, 2, Some(Accepted))]
#[case::late_again_at_the_new_speed(2, 1, Some(TimeLimit))]
#[case::ever_busier(3, 3, None)]
fn a_late_case_runs_again_if_the_machine_has_slowed(
    #[case] late_runs: usize,
    #[case] slowdowns: usize,
    #[case] expected: Option<VerdictKind>,
) {
    let runs = Cell::new(0);
    let program = Scripted::model(problem(459), move |input, _| {
        match input[0].text() == "abab" && runs.replace(runs.get() + 1) < late_runs {
            true => Behaviour::Hangs,
            false => answers(problem(459).solve(input)),
        }
    });
    program.slowdowns.set(slowdowns);
    assert_eq!(verdict(suite(459), &program).ok(), expected);
}

#[rstest]
#[case::endless_recursion(3, "crash 2 \"too deep\"", true)]
#[case::another_crash(12, "crash 2 \"no such index\"", true)]
#[case::perhaps_only_deep(12, "crash 2 \"too deep\"", false)]
fn a_small_stack_fails_no_solution_that_may_be_right(
    #[case] length: usize,
    #[case] reply: &'static str,
    #[case] is_at_fault: bool,
) {
    let mut program = Scripted::model(problem(459), move |input, _| {
        match input[0].size() == length {
            true => Behaviour::Fails(reply),
            false => answers(problem(459).solve(input)),
        }
    });
    program.runtime.small_stack = Some(SmallStack {
        errors: &["too deep"],
        is_enough_for: Scale::Tiny,
    });
    match verdict(suite(459), &program) {
        Ok(kind) => assert_eq!((kind, is_at_fault), (RuntimeError, true)),
        Err(error) if is_at_fault => panic!("{error}"),
        Err(error) => assert_contains(&error, "your code may be right"),
    }
}
