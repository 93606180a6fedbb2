//! What is known of a solution that has failed.

use anyhow::Result;
use kmp_code::Code;
use kmp_problems::{Case, Problem};
use kmp_values::Value;

use crate::run::program::Executor;
use crate::run::verdict::Verdict;

pub struct Evidence<'a> {
    pub problem: &'a Problem,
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
