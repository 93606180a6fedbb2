//! The ways in which a run can end.

use std::time::Duration;

use kmp_messages::message;
use kmp_values::Value;
use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Verdict {
    #[default]
    Accepted,
    WrongAnswer(Value),
    RuntimeError {
        message: String,
        line: Option<usize>,
    },
    TimeLimit(Duration),
    /// No one case was too slow, but all of them together were.
    TotalTimeLimit(Duration),
    MemoryLimit,
    CompileError {
        message: String,
        line: Option<usize>,
    },
}

/// A verdict without its details. The names in JSON are promised.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum VerdictKind {
    Accepted,
    WrongAnswer,
    RuntimeError,
    TimeLimit,
    MemoryLimit,
    CompileError,
}

impl VerdictKind {
    pub fn in_words(self) -> String {
        match self {
            Self::Accepted => message!(verdict_accepted),
            Self::WrongAnswer => message!(verdict_wrong_answer),
            Self::RuntimeError => message!(verdict_runtime_error),
            Self::TimeLimit => message!(verdict_time_limit),
            Self::MemoryLimit => message!(verdict_memory_limit),
            Self::CompileError => message!(verdict_compile_error),
        }
    }
}

impl Verdict {
    pub fn stack_overflow() -> Self {
        Self::RuntimeError {
            message: message!(stack_overflow),
            line: None,
        }
    }

    pub fn kind(&self) -> VerdictKind {
        match self {
            Self::Accepted => VerdictKind::Accepted,
            Self::WrongAnswer(_) => VerdictKind::WrongAnswer,
            Self::RuntimeError { .. } => VerdictKind::RuntimeError,
            Self::TimeLimit(_) | Self::TotalTimeLimit(_) => VerdictKind::TimeLimit,
            Self::MemoryLimit => VerdictKind::MemoryLimit,
            Self::CompileError { .. } => VerdictKind::CompileError,
        }
    }

    pub(crate) fn wrong_answer(&self) -> Option<&Value> {
        match self {
            Self::WrongAnswer(answer) => Some(answer),
            _ => None,
        }
    }

    /// What the tools said, and the line that they blamed.
    pub(crate) fn error(&self) -> Option<(&str, Option<usize>)> {
        match self {
            Self::RuntimeError { message, line } | Self::CompileError { message, line } => {
                Some((message, *line))
            }
            _ => None,
        }
    }
}
