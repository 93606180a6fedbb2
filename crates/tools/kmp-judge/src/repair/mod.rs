//! Searches the mutants of a wrong solution for one that passes: generate and validate.
//!
//! The search is bounded by work and not by time, so a slow machine gives the same hint, later.

mod mutant;
mod region;
mod validation;

use std::time::{Duration, Instant};

use anyhow::Result;
use kmp_code::mutate::Priority;
use kmp_messages::{Message, id};

use crate::analyze::failure::Failure;
use crate::analyze::failure_patterns;
use crate::cause::Cause;
use crate::compile::solution::Solution;
use crate::preprocess::workarounds::without_tests;
use crate::run::process::PastDeadline;
use crate::run::test_suite::TestSuite;
use mutant::Mutant;
pub use mutant::Repair;
use region::Region;
use validation::{Findings, Validator};

/// In batches of the language's size. Nearly every repair is found in the first two.
const FIRST_ORDER_BATCHES: usize = 8;
const SECOND_ORDER_BATCHES: usize = 4;
/// A solution that is only slow has no rarer bug than this, or else it needs another algorithm.
const RAREST_FOR_SPEED: Priority = Priority::Occasional;
/// Only a machine that is some ten times slower than usual should meet this.
const OUTER_LIMIT: Duration = Duration::from_secs(300);

pub enum Search {
    Found(Repair),
    /// No mutant was tried, for this reason.
    Skipped(Message),
    OutOfTime,
    NotFound {
        /// Whether a mutant gave only right answers, but ran out of time.
        has_slow_fix: bool,
        /// What the wrong answers have in common.
        patterns: Vec<String>,
    },
}

/// `source` is the user's own text, which a repair is applied to.
pub(crate) fn search(
    suite: TestSuite,
    solution: &Solution,
    source: &str,
    failure: &Failure,
    cause: Option<&Cause>,
) -> Result<Search> {
    if failure
        .diagnosis
        .as_ref()
        .is_some_and(|diagnosis| diagnosis.needs_another_algorithm)
    {
        return Ok(Search::Skipped(id::skipped_wrong_method));
    }
    let Some(entry) = solution.builder.entry_point(&solution.file) else {
        return Ok(Search::Skipped(id::skipped_unreadable));
    };
    let mut builder = solution.builder.clone();
    builder.deadline = Some(Instant::now() + OUTER_LIMIT);
    let base = without_tests(entry);
    let mut first_order = Mutant::first_order(&builder, &base);
    if let Some(cause) = cause {
        let region = Region::around(&solution.file, cause.line);
        first_order.sort_by_key(|mutant| region.rank(mutant));
    }
    if first_order.is_empty() {
        return Ok(Search::Skipped(id::skipped_too_long));
    }
    let found =
        Validator::new(suite, &builder, source, &base, failure).and_then(
            |validator| match validator {
                Some(validator) => {
                    first_then_second_order(solution, validator, first_order).map(Some)
                }
                None => Ok(None),
            },
        );
    Ok(match found {
        Ok(Some(Findings {
            repair: Some(mutant),
            ..
        })) => Search::Found(mutant.repair(source)),
        Ok(Some(Findings { has_slow_fix, .. })) => Search::NotFound {
            has_slow_fix,
            patterns: patterns(suite, solution, failure)?,
        },
        Ok(None) => Search::Skipped(id::skipped_time_unexplained),
        Err(error) if error.is::<PastDeadline>() => Search::OutOfTime,
        Err(error) => return Err(error),
    })
}

fn first_then_second_order(
    solution: &Solution,
    mut validator: Validator,
    mut first_order: Vec<Mutant>,
) -> Result<Findings> {
    let (builder, base) = (validator.builder, validator.base);
    let batch_size = builder.language.batch_size;
    if validator.is_too_slow() {
        first_order.retain(|mutant| mutant.priority() <= RAREST_FOR_SPEED);
    }
    first_order.truncate(FIRST_ORDER_BATCHES * batch_size);
    let findings = validator.validate(&first_order)?;
    if findings.repair.is_some() || validator.is_too_slow() {
        return Ok(findings);
    }
    let mut partial_fixes = findings.partial_fixes;
    if let Some(program) = solution.program() {
        partial_fixes.extend(validator.fixes_of_other_failures(program)?);
    }
    let mut second_order = Mutant::second_order(builder, base, partial_fixes);
    second_order.truncate(SECOND_ORDER_BATCHES * batch_size);
    let later = validator.validate(&second_order)?;
    Ok(Findings {
        has_slow_fix: findings.has_slow_fix || later.has_slow_fix,
        ..later
    })
}

fn patterns(suite: TestSuite, solution: &Solution, failure: &Failure) -> Result<Vec<String>> {
    let (Some(program), Some(case)) = (solution.program(), &failure.case) else {
        return Ok(Vec::new());
    };
    failure_patterns::describe(suite, program, case, &failure.verdict)
}
