//! All that the judge asks of a problem.

use anyhow::Result;
use kmp_code::Code;
use kmp_values::{Signature, Value};

use crate::case::Case;
use crate::run::verdict::Verdict;
use crate::run::program::Executor;

pub trait Task: Sync {
    fn signature(&self) -> &Signature;

    /// Whether an input is within the problem's limits.
    fn allows(&self, input: &[Value]) -> bool;

    fn answer(&self, input: &[Value]) -> Value;

    /// Shortest first. Some may be made for the constants in `code`.
    fn cases(&self, code: &Code, own: &[Vec<Value>]) -> Vec<Case>;

    /// The inputs of about this size that slow solutions find hardest.
    fn worst_cases(&self, size: usize) -> Vec<Vec<Value>>;

    /// The greater of the two sizes at which growth is measured.
    fn timed_size(&self) -> usize;

    /// How many times the usual limit a long input gets, where the largest are very large.
    fn time_limit_multiplier(&self) -> u32;

    /// After a piece has been cut from an input, restores what its values owe each other.
    fn refit(&self, input: &mut [Value]);

    fn diagnose(&self, evidence: &Evidence) -> Result<Option<Diagnosis>>;

    fn case(&self, input: &[Value], group: &'static str) -> Case {
        Case {
            line: Case::line_of(input),
            expected: self.answer(input),
            group,
        }
    }
}

/// What is known of a solution that has failed.
pub struct Evidence<'a> {
    pub code: &'a Code<'a>,
    /// For further experiments.
    pub executor: &'a dyn Executor,
    pub cases: &'a [Case],
    /// It passed the cases before this one, and then met `fault`.
    pub failed: usize,
    pub fault: &'a Verdict,
    /// Runs a wide sample of the short cases, and gives those with a wrong answer.
    pub sample_failures: &'a dyn Fn() -> Result<Vec<(&'a Case, Value)>>,
}

pub struct Diagnosis {
    pub text: String,
    /// Whether the fault lies in the method, so that a small edit could only hide it.
    pub is_in_the_method: bool,
}
