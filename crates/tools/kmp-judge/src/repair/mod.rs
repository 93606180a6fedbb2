//! Searches the mutants of a wrong solution for one that passes: generate and validate.
//!
//! The search is bounded by work and not by time, so a slow machine gives the same hint, later.

mod diff;
mod mutant;
mod region;
mod screening;
mod second_order;
mod validation;

use anyhow::Result;
pub use diff::Hunk;
use kmp_code::mutate::Priority;
use kmp_messages::{Message, id, message, sentences};
use mutant::Mutant;
pub use mutant::Repair;
use region::Region;
use validation::{Validated, Validator};

use crate::analyze::failure::Failure;
use crate::analyze::failure_patterns;
use crate::budgets;
use crate::compile::solution::Solution;
use crate::host::Program;
use crate::preprocess::workarounds::without_tests;
use crate::run::test_suite::TestSuite;

/// In batches of the language's size. Nearly every repair is found in the first two.
const FIRST_ORDER_BATCHES: usize = 8;
const SECOND_ORDER_BATCHES: usize = 4;
/// A solution that is only slow has no rarer bug than this, or else it needs another algorithm.
const RAREST_FOR_SPEED: Priority = Priority::Occasional;

#[derive(Debug)]
pub struct NoRepair {
    /// `skipped`, `out-of-time` or `not-found`.
    pub kind: &'static str,
    pub text: String,
    /// Whether a mutant gave only right answers, but ran out of time.
    pub has_slow_fix: bool,
}

impl NoRepair {
    fn new(kind: &'static str, text: String) -> Self {
        Self {
            kind,
            text,
            has_slow_fix: false,
        }
    }

    pub(crate) fn skipped(why: Message) -> Self {
        Self::new("skipped", message!(search_skipped, why))
    }
}

/// `source` is the user's own text, which a repair is applied to. There is no `program` if it does
/// not load. Changes near `suspect_line` are tried first.
pub(crate) async fn search(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    program: Option<&dyn Program>,
    source: &str,
    failure: &Failure,
    suspect_line: Option<usize>,
) -> Result<Result<Repair, NoRepair>> {
    let builder = solution.builder;
    let Some(entry) = builder.entry_point(&solution.file) else {
        return Ok(Err(NoRepair::skipped(id::skipped_unreadable)));
    };
    let base = without_tests(entry);
    let mut first_order = Mutant::first_order(builder, &base);
    if let Some(line) = suspect_line {
        let region = Region::around(&solution.file, line);
        first_order.sort_by_key(|mutant| region.rank(mutant));
    }
    if first_order.is_empty() {
        return Ok(Err(NoRepair::skipped(id::skipped_too_long)));
    }
    let Some(validator) = Validator::new(suite, builder, source, &base, failure).await? else {
        return Ok(Err(NoRepair::skipped(id::skipped_time_unexplained)));
    };
    let searching = first_then_second_order(validator, first_order, program);
    let Some(validated) = builder.host.within(budgets::SEARCH, searching).await else {
        return Ok(Err(NoRepair::new(
            "out-of-time",
            message!(search_out_of_time),
        )));
    };
    let Validated {
        repair,
        has_slow_fix,
        ..
    } = validated?;
    if let Some(mutant) = repair {
        return Ok(Ok(mutant.repair(source)));
    }
    let patterns = match program.zip(failure.case.as_ref()) {
        Some((program, case)) => {
            failure_patterns::describe(suite, program, case, &failure.verdict).await?
        }
        None => Vec::new(),
    };
    let slow_fix = has_slow_fix.then(|| message!(search_found_a_slow_fix));
    let words = [message!(search_found_nothing)]
        .into_iter()
        .chain(patterns)
        .chain(slow_fix);
    Ok(Err(NoRepair {
        has_slow_fix,
        ..NoRepair::new("not-found", sentences(words))
    }))
}

async fn first_then_second_order(
    mut validator: Validator<'_>,
    mut first_order: Vec<Mutant>,
    program: Option<&dyn Program>,
) -> Result<Validated> {
    let (builder, base) = (validator.screen.builder, validator.screen.base);
    let batch_size = builder.language.batch_size;
    if validator.is_too_slow() {
        first_order.retain(|mutant| mutant.priority() <= RAREST_FOR_SPEED);
    }
    first_order.truncate(FIRST_ORDER_BATCHES * batch_size);
    let first = validator.validate(&first_order).await?;
    if first.repair.is_some() || validator.is_too_slow() {
        return Ok(first);
    }
    let mut partial_fixes = first.partial_fixes;
    if let Some(program) = program {
        let (suite, batches) = (validator.screen.suite, &validator.likeliest);
        partial_fixes.extend(second_order::fixes_of_other_failures(suite, program, batches).await?);
    }
    let mut second_order = second_order::mutants(builder, base, partial_fixes);
    second_order.truncate(SECOND_ORDER_BATCHES * batch_size);
    let second = validator.validate(&second_order).await?;
    Ok(Validated {
        has_slow_fix: first.has_slow_fix || second.has_slow_fix,
        ..second
    })
}
