//! Looks for the shortest case that a solution fails, and explains the failure.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::cases::Case;
use super::progress::Progress;
use super::report::{Failure, Report};
use super::runner::{Ending, Fault, Limits, Subject};
use super::{diagnose, shrink};
use crate::problems::Problem;

/// Long enough to see what a solution that never ends is printing.
const GLIMPSE: Duration = Duration::from_millis(100);

pub struct Exam<'a> {
    pub problem: &'a Problem,
    /// Shortest first, so the first failure is the shortest.
    pub cases: &'a [Case],
    pub time_limit: Duration,
    pub progress: &'a Progress,
}

/// Runs the cases, expecting our answers.
pub fn try_cases(subject: &dyn Subject, cases: &[Case], limits: Limits) -> Result<Ending> {
    let inputs = Vec::from_iter(cases.iter().map(|case| case.input.as_str()));
    subject.run(&inputs, limits, &mut |index, answer, _| {
        *answer == cases[index].expected
    })
}

impl Exam<'_> {
    /// For all cases together.
    fn budget(&self) -> Duration {
        (15 * self.time_limit).max(Duration::from_secs(30))
    }

    /// Runs the cases from `first` on. The ending's index counts all cases.
    pub fn sit(&self, subject: &dyn Subject, mut first: usize) -> Result<Ending> {
        let inputs = Vec::from_iter(self.cases.iter().map(|case| case.input.as_str()));
        let began = Instant::now();
        loop {
            let limits = Limits::quiet(
                self.time_limit,
                self.budget().saturating_sub(began.elapsed()),
            );
            let mut ending =
                subject.run(&inputs[first..], limits, &mut |index, answer, time| {
                    if index % 2048 == 0 || time > Duration::from_millis(5) {
                        self.progress.show(&format!(
                            "Case {} of {}",
                            first + index + 1,
                            inputs.len()
                        ));
                    }
                    *answer == self.cases[first + index].expected
                })?;
            match (&mut ending.fault, ending.at) {
                // Memory that is never freed adds up over far more cases than LeetCode runs.
                (Some(Fault::OutOfMemory), Some(index @ 1..)) => {
                    first += index;
                    continue;
                }
                (Some(Fault::OutOfBudget(budget)), _) => *budget = self.budget(),
                _ => {}
            }
            ending.at = ending.at.map(|index| first + index);
            return Ok(ending);
        }
    }

    /// `None` if the solution passed.
    pub fn explain(&self, subject: &dyn Subject, ending: Ending) -> Result<Option<Report>> {
        let fault = match ending.fault {
            None => return Ok(None),
            Some(Fault::Unfit(why)) => return Ok(Some(Report::CompileError(why))),
            Some(fault) => fault,
        };
        let mut failure = Failure {
            fault: fault.clone(),
            case: None,
            passed: ending.at.unwrap_or(0),
            printed: ending.printed,
            passes_alone: false,
            diagnosis: Vec::new(),
        };
        if let Some(index) = ending.at {
            self.progress.show("Explaining the failure");
            self.pin_down(subject, &self.cases[index], &mut failure)?;
            failure.diagnosis = diagnose::diagnose(self, subject, index, &fault)?;
        }
        Ok(Some(Report::Failed(Box::new(failure))))
    }

    /// Shrinks the case, and hears what the solution prints on it.
    fn pin_down(&self, subject: &dyn Subject, case: &Case, failure: &mut Failure) -> Result<()> {
        let each = if failure.fault.verdict() == "time-limit" {
            GLIMPSE
        } else {
            self.time_limit
        };
        let run_alone = |case: &Case| {
            let limits = Limits {
                each,
                all: self.budget(),
                is_loud: true,
            };
            try_cases(subject, std::slice::from_ref(case), limits)
        };
        let alone = run_alone(case)?;
        (failure.case, failure.printed) = (Some(case.clone()), alone.printed);
        if !matches!(failure.fault, Fault::Wrong(_) | Fault::Crash { .. }) {
            return Ok(());
        }
        failure.passes_alone = alone.fault.is_none();
        if !failure.passes_alone
            && let Some((smaller, fault)) = shrink::shrink(self, subject, case, &failure.fault)?
        {
            failure.printed = run_alone(&smaller)?.printed;
            (failure.case, failure.fault) = (Some(smaller), fault);
        }
        Ok(())
    }
}
