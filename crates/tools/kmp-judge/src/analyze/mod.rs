//! Learns more of a solution once it has its verdict. Start with [`accepted`] and `failure`.

pub(crate) mod complexity;
pub(crate) mod diagnosis;
pub(crate) mod failure;
pub(crate) mod failure_patterns;
mod minimize;
pub(crate) mod steps;
mod weaknesses;

use anyhow::{Context, Result};
use kmp_code::analysis::features::Features;
use kmp_messages::message;

use crate::compile::solution::Solution;
use crate::run::test_suite::TestSuite;
use complexity::Complexity;

/// Measures an accepted solution, and adds notes on its weaknesses.
pub(crate) fn accepted(suite: TestSuite, solution: &mut Solution) -> Result<Complexity> {
    (suite.progress)(&message!(progress_measuring));
    let program = solution
        .program()
        .context("an accepted solution has a program")?;
    let has_table = Features::of(&solution.file).has_table();
    let complexity = complexity::measure(suite.problem, program, suite.limits(), has_table)?;
    let overflow = solution.overflow.as_ref().and_then(|(index, verdict)| {
        weaknesses::overflow(&suite.problem.signature, &suite.cases[*index], verdict)
    });
    let empty_input = weaknesses::empty_input(suite.problem, program)?;
    solution
        .later_notes
        .extend(overflow.into_iter().chain(empty_input));
    Ok(complexity)
}
