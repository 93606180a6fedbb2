//! Makes a failure as small as it can be, and says what happened on it.

use std::time::Duration;

use anyhow::Result;
use kmp_code::transform::endless_loop;
use kmp_messages::{message, sentences};
use kmp_problems::{Case, Scale};

use super::minimize::minimize;
use crate::budgets::{MEMORY_LIMIT_MIB, SHORT_CASE};
use crate::compile::batch::MutantBatch;
use crate::compile::solution::Solution;
use crate::host::Program;
use crate::protocol::Input;
use crate::run::limits::Limits;
use crate::run::supervisor::RunResult;
use crate::run::test_suite::TestSuite;
use crate::verdict::{Verdict, VerdictKind};

/// A solution that took this share of the limit on a smaller case was slow already.
const SLOW_SHARE: u32 = 20;

#[derive(Clone)]
pub(crate) struct Failure {
    pub(crate) verdict: Verdict,
    /// `None` if it failed while it was being loaded.
    pub(crate) case: Option<Case>,
    /// How many cases it passed first.
    pub(crate) passed: usize,
    pub(crate) printed: String,
    /// It gets the case right when that is the only one that it is given.
    pub(crate) passes_alone: bool,
    /// If it is too slow, the line whose work grows fastest.
    pub(crate) hot_line: Option<usize>,
    /// Why it ran out of time, where that is clear.
    timeout_cause: Option<TimeoutCause>,
}

impl Failure {
    /// As the run left it.
    pub(crate) fn of(suite: TestSuite, result: &RunResult) -> Self {
        Self {
            verdict: result.verdict.clone(),
            case: result.at.map(|index| suite.cases[index].clone()),
            passed: result.at.unwrap_or(0),
            printed: result.printed.clone(),
            passes_alone: false,
            hot_line: None,
            timeout_cause: None,
        }
    }

    /// Runs further experiments on the case that it failed.
    pub(crate) async fn investigate(
        &mut self,
        suite: TestSuite<'_>,
        solution: &Solution<'_>,
        program: &dyn Program,
        result: &RunResult,
    ) -> Result<()> {
        let case = &suite.cases[self.passed];
        self.timeout_cause = timeout_cause(suite, solution, result, case).await?;
        reproduce(suite, program, case, self).await
    }

    /// Makes another failing case the one that is shown.
    pub(crate) async fn move_to(
        &mut self,
        suite: TestSuite<'_>,
        program: &dyn Program,
        case: Case,
        verdict: Verdict,
    ) -> Result<()> {
        let limits = suite.limits().keeping_output();
        self.printed = program.run(&[Input::of(&case)], limits).await?.printed;
        (self.case, self.verdict) = (Some(case), verdict);
        Ok(())
    }

    /// Which limit it met, if any, and the line that it is stuck or slow on.
    pub(crate) fn limit_met(&self) -> Option<(String, Option<usize>)> {
        let shown = |limit: &Duration| format!("{limit:?}");
        let (mut stuck_at, is_loaded) = (None, self.case.is_some());
        let limit_met = match (&self.verdict, self.timeout_cause) {
            (Verdict::TimeLimit(limit), Some(TimeoutCause::Endless(line))) => {
                stuck_at = line;
                message!(never_ends, limit = shown(limit))
            }
            (Verdict::TimeLimit(limit), Some(TimeoutCause::TooSlow)) => {
                message!(too_slow, limit = shown(limit))
            }
            (Verdict::TimeLimit(limit), None) if is_loaded => {
                message!(out_of_time, limit = shown(limit))
            }
            (Verdict::TimeLimit(limit), None) => {
                message!(out_of_time_loading, limit = shown(limit))
            }
            (Verdict::TotalTimeLimit(limit), _) => message!(too_slow_in_all, limit = shown(limit)),
            (Verdict::MemoryLimit, _) if is_loaded => {
                message!(out_of_memory, limit = MEMORY_LIMIT_MIB)
            }
            (Verdict::MemoryLimit, _) => message!(out_of_memory_loading, limit = MEMORY_LIMIT_MIB),
            _ => return None,
        };
        let right_so_far = (self.passed > 0).then(|| message!(right_so_far, passed = self.passed));
        let stuck = stuck_at.map(|_| message!(stuck_in_this_loop));
        let growing = self.hot_line.map(|_| message!(work_grows_here));
        let all = [Some(limit_met), right_so_far, stuck, growing];
        Some((
            sentences(all.into_iter().flatten()),
            stuck_at.or(self.hot_line),
        ))
    }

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
enum TimeoutCause {
    /// With the line of the loop, if that is known.
    Endless(Option<usize>),
    TooSlow,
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
