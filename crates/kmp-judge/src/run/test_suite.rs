//! Looks for the shortest case that a solution fails, and pins the failure down.

use std::time::{Duration, Instant};

use anyhow::Result;
use kmp_values::Value;

use crate::analyze::minimize;
use crate::report::{Failure, TimeoutCause};
use crate::run::program::{Executor, Limits, RunResult, UNTIMED};
use crate::run::verdict::Verdict;
use kmp_problems::Case;
use kmp_problems::Problem;

/// Long enough to see what a solution that never ends is printing.
const GLIMPSE: Duration = Duration::from_millis(100);
/// The longest line of a case that no sensible method needs a millisecond for.
pub const SHORT: usize = 64;
const SURVEYED: usize = 20_000;

#[derive(Clone, Copy)]
pub struct TestSuite<'a> {
    pub problem: &'a Problem,
    /// Shortest first, so the first failure is the shortest.
    pub cases: &'a [Case],
    pub time_limit: Duration,
    pub progress: &'a (dyn Fn(&str) + Sync),
}

impl<'a> TestSuite<'a> {
    pub fn limits(&self) -> Limits {
        let all = (15 * self.time_limit).max(Duration::from_secs(30));
        Limits {
            time_limit_multiplier: self.problem.time_limit_multiplier(),
            ..Limits::quiet(self.time_limit, all)
        }
    }

    /// Runs the cases from `first` on. The ending's index counts all cases.
    pub fn run(&self, executor: &dyn Executor, mut first: usize) -> Result<RunResult> {
        let lines = Vec::from_iter(self.cases.iter().map(|case| case.line.as_str()));
        let (began, mut limits) = (Instant::now(), self.limits());
        loop {
            let mut ending =
                executor.run(&lines[first..], limits, &mut |index, answer, time| {
                    if index % 2048 == 0 || time > Duration::from_millis(5) {
                        (self.progress)(&format!("Case {} of {}", first + index + 1, lines.len()));
                    }
                    *answer == self.cases[first + index].expected
                })?;
            match (&mut ending.fault, ending.at) {
                // Memory that is never freed adds up over far more cases than LeetCode runs.
                (Some(Verdict::OutOfMemory), Some(index @ 1..)) => {
                    first += index;
                    limits.all = self.limits().all.saturating_sub(began.elapsed());
                    continue;
                }
                (Some(Verdict::OutOfBudget(budget)), _) => *budget = self.limits().all,
                _ => {}
            }
            ending.at = ending.at.map(|index| first + index);
            return Ok(ending);
        }
    }

    /// At most `most` of the short cases, evenly spread and shortest first.
    pub fn sample(&self, most: usize) -> Vec<&'a Case> {
        let short = &self.cases[..self.cases.partition_point(|case| case.line.len() <= SHORT)];
        // The shortest are few, and show the most.
        let (first, rest) = short.split_at(short.len().min(most / 4));
        // An odd stride does not fall into step with the alphabet.
        first
            .iter()
            .chain(rest.iter().step_by((rest.len() / (most - most / 4)) | 1))
            .collect()
    }

    /// The sampled cases that get a wrong answer, up to the first that gets none.
    pub fn sample_failures(&self, executor: &dyn Executor) -> Result<Vec<(&'a Case, Value)>> {
        let (sample, mut wrong) = (self.sample(SURVEYED), Vec::new());
        let lines = Vec::from_iter(sample.iter().map(|case| case.line.as_str()));
        executor.run(
            &lines,
            Limits::quiet(GLIMPSE, Duration::from_secs(2)),
            &mut |index, answer, _| {
                if *answer != sample[index].expected {
                    wrong.push((sample[index], answer.clone()));
                }
                true
            },
        )?;
        Ok(wrong)
    }

    /// Shrinks the case, and hears what the solution prints on it.
    pub fn minimize(
        &self,
        executor: &dyn Executor,
        fault: Verdict,
        ending: &RunResult,
    ) -> Result<Failure> {
        let case = ending.at.map(|index| &self.cases[index]);
        let was_slow_before = ending.slowest > self.time_limit / 20;
        let timeout_cause = match (&fault, case.map(|case| case.line.len())) {
            (Verdict::OutOfTime(limit), Some(..=SHORT))
                if !was_slow_before && *limit >= GLIMPSE =>
            {
                Some(TimeoutCause::Endless(None))
            }
            (Verdict::OutOfTime(_), Some(UNTIMED..)) if was_slow_before => {
                Some(TimeoutCause::TooSlow)
            }
            (Verdict::OutOfBudget(_), _) => Some(TimeoutCause::TooSlow),
            _ => None,
        };
        let mut failure = Failure {
            fault,
            case: case.cloned(),
            passed: ending.at.unwrap_or(0),
            printed: ending.printed.clone(),
            passes_alone: false,
            timeout_cause,
            diagnosis: None,
            search: None,
        };
        let Some(case) = case else { return Ok(failure) };
        let mut limits = Limits {
            is_loud: true,
            ..self.limits()
        };
        if failure.fault.verdict() == "time-limit" {
            (limits.each, limits.time_limit_multiplier) = (GLIMPSE, 1);
        }
        let run_alone = |case: &Case| executor.try_cases(std::slice::from_ref(case), limits);
        let alone = run_alone(case)?;
        failure.printed = alone.printed;
        if matches!(failure.fault, Verdict::Wrong(_) | Verdict::Crash { .. }) {
            failure.passes_alone = alone.fault.is_none();
            if !failure.passes_alone
                && let Some((smaller, fault)) =
                    minimize::minimize(self.problem, executor, self.limits(), case, &failure.fault)?
            {
                failure.printed = run_alone(&smaller)?.printed;
                (failure.case, failure.fault) = (Some(smaller), fault);
            }
        }
        Ok(failure)
    }
}
