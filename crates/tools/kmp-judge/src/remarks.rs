//! What a build finds out about a file along the way.

use crate::diagnostics::has_any;
use crate::note::Note;
use crate::verdict::Verdict;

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

impl Remarks {
    /// The incompatibility, if it is what this failure comes from.
    pub(crate) fn incompatibility_behind(&self, failure: &Verdict) -> Option<&Incompatibility> {
        let (error, _) = failure.error().unwrap_or_default();
        let explains = |it: &&Incompatibility| it.errors.is_empty() || has_any(error, it.errors);
        self.incompatibility.as_ref().filter(explains)
    }
}
