//! Looks for the shortest case that a solution fails.

use std::time::Duration;

use anyhow::Result;

use super::cases::Case;
use super::progress::Progress;
use super::report::{Failure, Report};
use super::runner::{Ending, Fault, Limits, Subject};
use super::{diagnose, shrink};
use crate::problems::Problem;

/// Long enough to see what a solution that never ends is printing.
const GLIMPSE: Duration = Duration::from_millis(100);

/// For all cases together.
fn budget(time_limit: Duration) -> Duration {
    (15 * time_limit).max(Duration::from_secs(30))
}

/// Runs the cases, expecting our answers.
pub fn try_cases(subject: &dyn Subject, cases: &[Case], limits: Limits) -> Result<Ending> {
    let inputs = Vec::from_iter(cases.iter().map(|case| case.input.as_str()));
    subject.run(&inputs, limits, &mut |index, answer, _| {
        *answer == cases[index].expected
    })
}

/// `cases` come shortest first, so the first failure is the shortest.
pub fn find_fault(
    problem: &Problem,
    subject: &dyn Subject,
    cases: &[Case],
    time_limit: Duration,
    progress: &Progress,
) -> Result<Option<Report>> {
    let inputs = Vec::from_iter(cases.iter().map(|case| case.input.as_str()));
    let (began, all) = (std::time::Instant::now(), budget(time_limit));
    let mut passed = 0;
    let (fault, alone) = loop {
        let (first, limits) = (
            passed,
            Limits::quiet(time_limit, all.saturating_sub(began.elapsed())),
        );
        let ending = subject.run(&inputs[first..], limits, &mut |index, answer, time| {
            if index % 2048 == 0 || time > Duration::from_millis(5) {
                progress.show(&format!("Case {} of {}", first + index + 1, cases.len()));
            }
            *answer == cases[first + index].expected
        })?;
        let (fault, index) = match (ending.fault, ending.at) {
            (None, _) => return Ok(None),
            (Some(Fault::Unfit(why)), _) => return Ok(Some(Report::CompileError(why))),
            (Some(fault), None) => return Ok(Some(failure(fault, None, 0, ending.printed).into())),
            (Some(Fault::OutOfBudget(_)), Some(index)) => (Fault::OutOfBudget(all), index),
            (Some(fault), Some(index)) => (fault, index),
        };
        passed += index;
        let alone = run_alone(subject, &cases[passed], &fault, time_limit)?;
        // Memory that is never freed adds up over far more cases than LeetCode runs.
        if fault != Fault::OutOfMemory || alone.fault.is_some() || index == 0 {
            break (fault, alone);
        }
    };

    progress.show("Explaining the failure");
    let case = &cases[passed];
    let mut failure = failure(fault.clone(), Some(case.clone()), passed, alone.printed);
    if matches!(fault, Fault::Wrong(_) | Fault::Crash { .. }) {
        failure.passes_alone = alone.fault.is_none();
        if !failure.passes_alone
            && let Some((smaller, fault)) =
                shrink::shrink(problem, subject, case, &fault, time_limit)?
        {
            failure.printed = run_alone(subject, &smaller, &fault, time_limit)?.printed;
            (failure.case, failure.fault) = (Some(smaller), fault);
        }
    }
    failure.diagnosis = diagnose::diagnose(problem, subject, cases, passed, &fault, time_limit)?;
    Ok(Some(failure.into()))
}

fn failure(fault: Fault, case: Option<Case>, passed: usize, printed: String) -> Failure {
    Failure {
        fault,
        case,
        passed,
        printed,
        passes_alone: false,
        diagnosis: Vec::new(),
    }
}

impl From<Failure> for Report {
    fn from(failure: Failure) -> Self {
        Self::Failed(Box::new(failure))
    }
}

/// Runs one case in a fresh process, to hear what it prints.
fn run_alone(
    subject: &dyn Subject,
    case: &Case,
    fault: &Fault,
    time_limit: Duration,
) -> Result<Ending> {
    let each = if fault.verdict() == "time-limit" {
        GLIMPSE
    } else {
        time_limit
    };
    let limits = Limits {
        each,
        all: budget(each),
        is_loud: true,
    };
    try_cases(subject, std::slice::from_ref(case), limits)
}
