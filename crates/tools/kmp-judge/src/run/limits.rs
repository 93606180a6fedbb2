//! The limits on a solution's time and memory.

use std::time::Duration;

use kmp_problems::Problem;

use kmp_problems::Scale;

/// For one case, unless `--time-limit` says otherwise. It is text, since the flag parses and shows it.
pub const DEFAULT_TIME_LIMIT_SECONDS: &str = "2";
pub const MEMORY_LIMIT_MIB: u64 = 512;
/// For starting a runtime and loading the file, which is not the solution's time.
pub(crate) const LOAD_LIMIT: Duration = Duration::from_secs(10);
/// All the cases together get this many times the limit for one, and never less than the least.
const TOTAL_MULTIPLIER: u32 = 15;
const LEAST_TOTAL: Duration = Duration::from_secs(30);
/// A virtual machine can take 4 ms to fault in a MiB, and so the whole time limit to reach the memory
/// limit. This is four times that.
const WAIT_PER_MIB: Duration = Duration::from_millis(16);

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) each: Duration,
    /// How many times `each` a timed input gets.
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
        let total = (TOTAL_MULTIPLIER * each).max(LEAST_TOTAL);
        Self {
            multiplier: problem.time_limit_multiplier(),
            wait_per_mib: WAIT_PER_MIB,
            ..Self::new(each, total)
        }
    }

    pub(super) fn for_input(&self, line: &str) -> Duration {
        self.each
            * if Scale::of(line) >= Scale::Long {
                self.multiplier
            } else {
                1
            }
    }
}
