//! What the judge found, before it is put into words.

use crate::analyze::complexity::{Complexity, ComplexityClass};
use crate::analyze::failure::Failure;
use crate::cause::Explanation;
use crate::note::Note;
use crate::repair::Search;
use crate::verdict::VerdictKind;

pub struct Report {
    pub outcome: Outcome,
    /// Empty unless a hint was asked for.
    pub explanation: Explanation,
    /// `None` unless it failed, and a hint was asked for.
    pub search: Option<Search>,
    pub notes: Vec<Note>,
    /// About the machine, not the solution.
    pub warnings: Vec<String>,
}

pub enum Outcome {
    Accepted {
        cases: usize,
        complexity: Complexity,
    },
    /// The compiler's words, or why the file cannot be judged as it is.
    CompileError(String),
    Failed(Box<Failure>),
}

impl Report {
    pub fn verdict(&self) -> VerdictKind {
        match &self.outcome {
            Outcome::Accepted { .. } => VerdictKind::Accepted,
            Outcome::CompileError(_) => VerdictKind::CompileError,
            Outcome::Failed(failure) => failure.verdict.kind(),
        }
    }
}

impl Outcome {
    pub(crate) fn is_slow(&self) -> bool {
        match self {
            Self::Accepted { complexity, .. } => complexity.class == ComplexityClass::Superlinear,
            Self::Failed(failure) => failure.is_too_slow(),
            Self::CompileError(_) => false,
        }
    }
}
