//! What a host knows of the runtime that a program has, so that none of it is held against a solution.

use std::time::Duration;

use kmp_problems::Scale;

use crate::budgets::MEMORY_LIMIT_MIB;
use crate::diagnostics::has_any;
use crate::verdict::Verdict;

#[derive(Clone, Copy)]
pub struct Runtime {
    /// Memory that is the runtime's, not the solution's.
    pub overhead_mib: u64,
    /// Time on the first case that is the runtime's, not the solution's.
    pub warm_up: Duration,
    /// Whether it crashes on overflow, where LeetCode's build wraps round.
    pub checks_overflow: bool,
    /// Every time limit is this many times as long. It is at least 1.
    pub slowdown: f64,
    /// The step of the driver's clock, where that is too coarse to ignore.
    pub clock_tick: Duration,
    pub small_stack: Option<SmallStack>,
}

/// A stack that is far smaller than LeetCode's.
#[derive(Clone, Copy)]
pub struct SmallStack {
    /// A crash has one of these in its message, if the stack is what ran out.
    pub errors: &'static [&'static str],
    /// On an input up to this scale, only an endless recursion fills it.
    pub is_enough_for: Scale,
}

impl Default for Runtime {
    fn default() -> Self {
        Self {
            overhead_mib: 0,
            warm_up: Duration::ZERO,
            checks_overflow: false,
            slowdown: 1.0,
            clock_tick: Duration::ZERO,
            small_stack: None,
        }
    }
}

impl Runtime {
    /// How much of a time counts against a limit.
    pub(crate) fn charge(self, time: Duration) -> Duration {
        time.div_f64(self.slowdown)
    }

    pub(crate) fn is_out_of_memory(self, resident_mib: u64) -> bool {
        resident_mib > MEMORY_LIMIT_MIB + self.overhead_mib
    }

    /// Whether a right solution could get this verdict here, for want of stack.
    pub(crate) fn may_lack_stack(self, verdict: &Verdict, scale: Scale) -> bool {
        let (error, _) = verdict.error().unwrap_or_default();
        self.small_stack
            .is_some_and(|stack| scale > stack.is_enough_for && has_any(error, stack.errors))
    }
}
