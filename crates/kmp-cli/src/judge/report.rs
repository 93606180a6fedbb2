//! What the judge found, before it is put into words.

use serde::Serialize;

use super::cases::Case;
use super::growth::Growth;
use super::mistakes::Mistake;
use super::runner::Fault;

pub enum Report {
    Accepted {
        cases: usize,
        growth: Growth,
        notes: Vec<Note>,
    },
    /// The compiler's words, or why the file cannot be judged as it is.
    CompileError(String),
    Failed(Box<Failure>),
}

pub struct Failure {
    pub fault: Fault,
    /// `None` if it failed while it was being loaded.
    pub case: Option<Case>,
    /// How many cases it passed first. None of them is longer than the one that it failed.
    pub passed: usize,
    pub printed: String,
    /// It gets the case right when that is the only one that it is given.
    pub passes_alone: bool,
    pub diagnosis: Vec<Mistake>,
}

/// Something worth knowing about an accepted solution.
#[derive(Serialize)]
pub struct Note {
    pub kind: &'static str,
    pub text: String,
}

impl Report {
    pub fn is_accepted(&self) -> bool {
        matches!(self, Self::Accepted { .. })
    }

    pub fn verdict(&self) -> &'static str {
        match self {
            Self::Accepted { .. } => "accepted",
            Self::CompileError(_) => "compile-error",
            Self::Failed(failure) => failure.fault.verdict(),
        }
    }
}
