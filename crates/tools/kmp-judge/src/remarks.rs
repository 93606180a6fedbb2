//! What a build finds out about a file along the way.

use crate::note::Note;

#[derive(Default)]
pub struct Remarks {
    pub notes: Vec<(When, Note)>,
    /// About the machine, and not the solution.
    pub warnings: Vec<String>,
    pub(crate) incompatibility: Option<Incompatibility>,
}

/// When a note matters.
#[derive(Clone, Copy, PartialEq)]
pub enum When {
    Always,
    Failed,
    /// It ran out of time on a long case, or is superlinear.
    Slow,
}

/// Why a failure may say nothing about the solution. It is then reported as a compile error.
pub(crate) struct Incompatibility {
    pub(crate) message: String,
    /// It holds only for an error with one of these words, or for any failure if there are none.
    pub(crate) errors: &'static [&'static str],
}
