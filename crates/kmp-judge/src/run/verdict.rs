//! The ways in which a run can go wrong.

use std::time::Duration;

use kmp_values::Value;

pub const MEMORY_LIMIT_MIB: u64 = 512;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Wrong(Value),
    Crash {
        message: String,
        line: Option<usize>,
    },
    OutOfTime(Duration),
    /// No one case was too slow, but all of them together were.
    OutOfBudget(Duration),
    OutOfMemory,
    Unfit(String),
}

impl Verdict {
    pub(crate) fn stack_overflow() -> Self {
        Self::Crash {
            message: "stack overflow: the recursion is too deep, or never ends".into(),
            line: None,
        }
    }

    pub fn verdict(&self) -> &'static str {
        match self {
            Self::Wrong(_) => "wrong-answer",
            Self::Crash { .. } => "runtime-error",
            Self::OutOfTime(_) | Self::OutOfBudget(_) => "time-limit",
            Self::OutOfMemory => "memory-limit",
            Self::Unfit(_) => "compile-error",
        }
    }
}
