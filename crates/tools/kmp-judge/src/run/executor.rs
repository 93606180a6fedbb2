//! A solution that can be run on inputs.

use std::time::Duration;

use anyhow::Result;
use kmp_problems::Case;
use kmp_values::Value;

use super::limits::Limits;
use super::verdict::Verdict;

#[derive(Default)]
pub(crate) struct RunResult {
    /// The index of the input that it stopped on. `None` if it was still loading.
    pub(crate) at: Option<usize>,
    pub(crate) verdict: Verdict,
    pub(crate) printed: String,
    /// The longest that an answered input took.
    pub(crate) slowest: Duration,
}

impl RunResult {
    pub(crate) fn is_accepted(&self) -> bool {
        self.verdict == Verdict::Accepted
    }

    /// The index of the input that it failed.
    pub(crate) fn failed_at(&self) -> Option<usize> {
        self.at.filter(|_| !self.is_accepted())
    }
}

/// Tells whether the answer to the input with this index passes, given also how long it took.
pub(crate) type Checker<'a> = &'a mut dyn FnMut(usize, &Value, Duration) -> bool;

/// It stops at its first failure.
pub(crate) trait Executor {
    fn run(&self, lines: &[&str], limits: Limits, checker: Checker) -> Result<RunResult>;

    /// Runs the cases, expecting our answers.
    fn run_cases(&self, cases: &[Case], limits: Limits) -> Result<RunResult> {
        let lines = Vec::from_iter(cases.iter().map(|case| case.line.as_str()));
        self.run(&lines, limits, &mut |index, answer, _| {
            *answer == cases[index].expected
        })
    }
}
