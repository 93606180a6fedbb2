//! The limits on the time of one run.

use std::time::Duration;

use kmp_problems::{Problem, Scale};

use crate::budgets::{MIN_TOTAL, TOTAL_MULTIPLIER, WAIT_PER_MIB};

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) each: Duration,
    /// How many times `each` a long case gets.
    pub(crate) multiplier: u32,
    pub(crate) total: Duration,
    /// A case is waited for at least this long for each MiB that it adds to the resident memory, so
    /// that the machine's speed does not decide which limit it meets. A late answer still fails.
    pub(crate) wait_per_mib: Duration,
    /// Whether what the solution prints is kept. That is slower.
    pub(crate) keeps_output: bool,
}

impl Limits {
    pub(crate) fn new(each: Duration, total: Duration) -> Self {
        Self {
            each,
            multiplier: 1,
            total,
            wait_per_mib: Duration::ZERO,
            keeps_output: false,
        }
    }

    pub(crate) fn for_a_verdict(problem: &Problem, each: Duration) -> Self {
        let total = (TOTAL_MULTIPLIER * each).max(MIN_TOTAL);
        Self {
            multiplier: problem.time_limit_multiplier(),
            wait_per_mib: WAIT_PER_MIB,
            ..Self::new(each, total)
        }
    }

    pub(crate) fn keeping_output(self) -> Self {
        Self {
            keeps_output: true,
            ..self
        }
    }

    pub(super) fn for_input(&self, line: &str) -> Duration {
        match Scale::of(line) {
            Scale::Long | Scale::Huge => self.each * self.multiplier,
            _ => self.each,
        }
    }
}
