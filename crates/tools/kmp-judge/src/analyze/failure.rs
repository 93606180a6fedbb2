//! Finds out all that can be said of a failure.

use std::time::Duration;

use anyhow::Result;
use kmp_code::transform::endless_loop;
use kmp_messages::message;
use kmp_problems::{Case, Scale, Why};

use super::diagnosis::{self, Diagnosis, Evidence};
use super::minimize::minimize;
use crate::budgets::SHORT_CASE;
use crate::compile::batch::MutantBatch;
use crate::compile::faults::check_the_machine;
use crate::compile::solution::{Solution, Tested};
use crate::host::Program;
use crate::protocol::Input;
use crate::run::limits::Limits;
use crate::run::supervisor::RunResult;
use crate::run::test_suite::TestSuite;
use crate::verdict::{Verdict, VerdictKind};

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

pub(crate) async fn explain(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    tested: &Tested,
) -> Result<Failure> {
    let result = &tested.result;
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
    let Some((program, failed)) = tested.program.as_deref().zip(result.at) else {
        check_the_machine(solution.builder).await?;
        return Ok(failure);
    };
    failure.timeout_cause = timeout_cause(suite, solution, result, &suite.cases[failed]).await?;
    reproduce(suite, program, &suite.cases[failed], &mut failure).await?;
    if let (Some(case), Verdict::WrongAnswer(actual)) = (&failure.case, &failure.verdict) {
        failure.why = Some(suite.problem.why(case, actual));
    }
    failure.diagnosis = diagnosis::diagnose(&Evidence {
        suite,
        file: &solution.file,
        program,
        first_failed: failed,
        first_verdict: &result.verdict,
        shown_case: failure.case.as_ref().unwrap_or(&suite.cases[failed]),
        shown_verdict: &failure.verdict,
    })
    .await?;
    Ok(failure)
}

async fn timeout_cause(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    result: &RunResult,
    case: &Case,
) -> Result<Option<TimeoutCause>> {
    let was_slow = result.slowest > suite.time_limit / SLOW_SHARE;
    Ok(match (&result.verdict, case.scale()) {
        (Verdict::TimeLimit(limit), Scale::Tiny | Scale::Short)
            if !was_slow && *limit >= SHORT_CASE =>
        {
            Some(TimeoutCause::Endless(
                line_of_endless_loop(solution, case).await?,
            ))
        }
        // On a case of middling length, a timeout could have either cause.
        (Verdict::TimeLimit(_), Scale::Long | Scale::Huge) if was_slow => {
            Some(TimeoutCause::TooSlow)
        }
        (Verdict::TotalTimeLimit(_), _) => Some(TimeoutCause::TooSlow),
        _ => None,
    })
}

async fn line_of_endless_loop(solution: &Solution<'_>, case: &Case) -> Result<Option<usize>> {
    let Some(batch) = MutantBatch::of_one(solution.builder, solution.file.text()).await? else {
        return Ok(None);
    };
    let looping = batch.run_one(&[batch.limited(case)], 0).await?.looping;
    Ok(looping.and_then(|lines| endless_loop(&solution.file, lines)))
}

/// Runs the case alone, to hear what the solution prints on it, and makes it smaller if it can.
async fn reproduce(
    suite: TestSuite<'_>,
    program: &dyn Program,
    case: &Case,
    failure: &mut Failure,
) -> Result<()> {
    let limits = match failure.verdict.kind() {
        VerdictKind::TimeLimit => Limits::new(SHORT_CASE, Duration::MAX),
        _ => suite.limits(),
    };
    let run_alone = async |case: &Case| {
        program
            .run(&[Input::of(case)], limits.keeping_output())
            .await
    };
    let alone = run_alone(case).await?;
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
            program,
            suite.limits(),
            case,
            &failure.verdict,
        )
        .await?
    {
        // The candidates shared a process, so this one may have failed only on state left over.
        let alone = run_alone(&smaller).await?;
        if alone.verdict.kind() == failure.verdict.kind() {
            (failure.case, failure.verdict) = (Some(smaller), alone.verdict);
            failure.printed = alone.printed;
        }
    }
    Ok(())
}
