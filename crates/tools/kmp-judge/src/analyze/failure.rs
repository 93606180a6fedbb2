//! Finds out all that can be said of a failure.

use std::time::Duration;

use anyhow::Result;
use kmp_code::transform::endless_loop;
use kmp_messages::message;
use kmp_problems::{Case, Why};

use super::diagnosis::{self, Diagnosis, Evidence};
use super::minimize::minimize;
use crate::compile::batch::MutantBatch;
use crate::compile::solution::Solution;
use crate::run::executor::{Executor, RunResult};
use crate::run::limits::Limits;
use crate::run::test_suite::{SHORT_CASE_LIMIT, TestSuite};
use crate::run::verdict::{Verdict, VerdictKind};
use kmp_problems::Scale;

/// A solution that took this share of the limit on a smaller case was slow already.
const SLOW_SHARE: u32 = 20;

pub struct Failure {
    pub verdict: Verdict,
    /// `None` if it failed while it was being loaded.
    pub case: Option<Case>,
    /// How many cases it passed first. None of them is longer than the one that it failed.
    pub passed: usize,
    pub printed: String,
    /// It gets the case right when that is the only one that it is given.
    pub passes_alone: bool,
    /// Why it ran out of time, where that is clear.
    pub timeout_cause: Option<TimeoutCause>,
    pub diagnosis: Option<Diagnosis>,
    /// For a wrong answer.
    pub why: Option<Why>,
}

impl Failure {
    /// Whether it ran out of time on a long case, and not for being stuck.
    pub(crate) fn is_too_slow(&self) -> bool {
        self.verdict.kind() == VerdictKind::TimeLimit
            && !matches!(self.timeout_cause, Some(TimeoutCause::Endless(_)))
            && self
                .case
                .as_ref()
                .is_some_and(|case| case.scale() >= Scale::Long)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum TimeoutCause {
    /// With the line of the loop, if that is known.
    Endless(Option<usize>),
    TooSlow,
}

pub(crate) fn explain(
    suite: TestSuite,
    solution: &Solution,
    result: &RunResult,
) -> Result<Failure> {
    (suite.progress)(&message!(progress_explaining));
    let mut failure = Failure {
        verdict: result.verdict.clone(),
        case: result.at.map(|index| suite.cases[index].clone()),
        passed: result.at.unwrap_or(0),
        printed: result.printed.clone(),
        passes_alone: false,
        timeout_cause: None,
        diagnosis: None,
        why: None,
    };
    let Some((program, failed)) = solution.program().zip(result.at) else {
        solution.check_the_machine()?;
        return Ok(failure);
    };
    failure.timeout_cause = timeout_cause(suite, solution, result, &suite.cases[failed])?;
    reproduce(suite, program, &suite.cases[failed], &mut failure)?;
    if let (Some(case), Verdict::WrongAnswer(actual)) = (&failure.case, &failure.verdict) {
        failure.why = Some(suite.problem.why(case, actual));
    }
    failure.diagnosis = diagnosis::diagnose(&Evidence {
        suite,
        file: &solution.file,
        executor: program,
        first_failed: failed,
        first_verdict: &result.verdict,
        shown_case: failure.case.as_ref().unwrap_or(&suite.cases[failed]),
        shown_verdict: &failure.verdict,
    })?;
    Ok(failure)
}

fn timeout_cause(
    suite: TestSuite,
    solution: &Solution,
    result: &RunResult,
    case: &Case,
) -> Result<Option<TimeoutCause>> {
    let was_slow = result.slowest > suite.time_limit / SLOW_SHARE;
    Ok(match (&result.verdict, case.scale()) {
        (Verdict::TimeLimit(limit), Scale::Tiny | Scale::Short)
            if !was_slow && *limit >= SHORT_CASE_LIMIT =>
        {
            Some(TimeoutCause::Endless(line_of_endless_loop(solution, case)?))
        }
        // On a case of middling length, a timeout could have either cause.
        (Verdict::TimeLimit(_), Scale::Long | Scale::Huge) if was_slow => {
            Some(TimeoutCause::TooSlow)
        }
        (Verdict::TotalTimeLimit(_), _) => Some(TimeoutCause::TooSlow),
        _ => None,
    })
}

fn line_of_endless_loop(solution: &Solution, case: &Case) -> Result<Option<usize>> {
    let Some(batch) = MutantBatch::of_one(solution.builder, &solution.file)? else {
        return Ok(None);
    };
    let looping = batch.run_one(&[batch.limited(case)], 0)?.looping;
    Ok(looping.and_then(|lines| endless_loop(&solution.file, lines)))
}

/// Runs the case alone, to hear what the solution prints on it, and makes it smaller if it can.
fn reproduce(
    suite: TestSuite,
    executor: &dyn Executor,
    case: &Case,
    failure: &mut Failure,
) -> Result<()> {
    let limits = match failure.verdict.kind() {
        VerdictKind::TimeLimit => Limits::new(SHORT_CASE_LIMIT, Duration::MAX),
        _ => suite.limits(),
    };
    let run_alone = |case: &Case| {
        executor.run_cases(
            std::slice::from_ref(case),
            Limits {
                keeps_output: true,
                ..limits
            },
        )
    };
    let alone = run_alone(case)?;
    let is_repeatable = matches!(
        failure.verdict.kind(),
        VerdictKind::WrongAnswer | VerdictKind::RuntimeError
    );
    failure.passes_alone = is_repeatable && alone.is_accepted();
    failure.printed = alone.printed;
    if is_repeatable
        && !failure.passes_alone
        && let Some(smaller) = minimize(
            suite.problem,
            executor,
            suite.limits(),
            case,
            &failure.verdict,
        )?
    {
        // The candidates shared a process, so this one may have failed only on state left over.
        let alone = run_alone(&smaller)?;
        if alone.verdict.kind() == failure.verdict.kind() {
            (failure.case, failure.verdict) = (Some(smaller), alone.verdict);
            failure.printed = alone.printed;
        }
    }
    Ok(())
}
