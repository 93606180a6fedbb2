//! What the judge found, before it is put into words.

use crate::analyze::complexity::Growth;
use crate::analyze::diagnosis::Diagnosis;
use crate::run::verdict::Verdict;
use kmp_problems::Case;

pub struct Report {
    pub outcome: Outcome,
    pub notes: Vec<Note>,
    /// About the machine, not the solution.
    pub warnings: Vec<String>,
}

pub enum Outcome {
    Accepted {
        cases: usize,
        growth: Growth,
    },
    /// The compiler's words, or why the file cannot be judged as it is.
    CompileError(String),
    Failed(Box<Failure>),
}

pub struct Failure {
    pub fault: Verdict,
    /// `None` if it failed while it was being loaded.
    pub case: Option<Case>,
    /// How many cases it passed first. None of them is longer than the one that it failed.
    pub passed: usize,
    pub printed: String,
    /// It gets the case right when that is the only one that it is given.
    pub passes_alone: bool,
    /// Why it ran out of time, where that is clear.
    pub timeout_cause: Option<TimeoutCause>,
    pub diagnosis: Option<Diagnosis>,
    /// `None` unless a repair was asked for.
    pub search: Option<Search>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum TimeoutCause {
    /// With the line of the loop, if that is known.
    Endless(Option<usize>),
    TooSlow,
}

pub enum Search {
    Found(Repair),
    /// The fault lies in the method, so no edit was tried. It holds the reason, in words.
    Pointless(&'static str),
    Nothing {
        tried: usize,
        /// Whether an edit gave only right answers, but ran out of time.
        met_a_slow_one: bool,
        /// What its wrong answers have in common.
        common: Vec<String>,
    },
}

/// A file that has passed every case.
pub struct Repair {
    /// For each of the one or two edits, its line in the user's file and what was wrong there.
    pub slips: Vec<(usize, &'static str)>,
    pub source: String,
}

/// Something worth knowing, which does not change the verdict.
#[derive(Clone, PartialEq)]
pub struct Note {
    pub kind: &'static str,
    pub text: String,
}

impl Report {
    pub fn is_accepted(&self) -> bool {
        matches!(self.outcome, Outcome::Accepted { .. })
    }

    pub fn verdict(&self) -> &'static str {
        match &self.outcome {
            Outcome::Accepted { .. } => "accepted",
            Outcome::CompileError(_) => "compile-error",
            Outcome::Failed(failure) => failure.fault.verdict(),
        }
    }
}
