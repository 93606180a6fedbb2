//! Searches the mutants of a wrong solution for one that passes: generate and validate.
//!
//! The search is bounded by work and not by time, so a slow machine gives the same hint, later.
//! Only one that is far too slow meets `budgets::SEARCH`.

mod diff;
mod full_run;
mod higher_order;
mod known_mistakes;
pub(crate) mod method;
mod mutant;
mod region;
mod screening;
mod validation;

use anyhow::Result;
pub use diff::Hunk;
use kmp_code::mutate::{Mutation, Priority};
use kmp_messages::{Message, id, message};
use mutant::Mutant;
pub use mutant::{Repair, Speed};
use region::Region;
use validation::Validator;

use crate::analyze::failure::Failure;
use crate::budgets;
use crate::compile::solution::Solution;
use crate::host::Program;
use crate::preprocess::workarounds::without_tests;
use crate::run::test_suite::TestSuite;

/// How many mutants are tried with one change, with two and so on, in percent of a batch of the
/// language's size. Nearly every repair is among the first.
const BUDGETS: [usize; 4] = [200, 100, 66, 33];
/// A solution that is only slow has no rarer bug than this, or else it needs another algorithm.
const RAREST_FOR_SPEED: Priority = Priority::Occasional;

#[derive(Debug)]
pub struct NoRepair {
    /// `skipped`, `out-of-time` or `not-found`.
    pub kind: &'static str,
    pub text: String,
    /// After a name or a cause, "nothing was found" would read as "start again".
    pub is_worth_saying: bool,
}

impl NoRepair {
    fn new(kind: &'static str, text: String) -> Self {
        Self {
            kind,
            text,
            is_worth_saying: true,
        }
    }

    pub(crate) fn skipped(why: Message) -> Self {
        Self::new("skipped", message!(search_skipped, why))
    }
}

/// What watching the solution suggests.
#[derive(Default)]
pub(crate) struct Leads {
    /// Changes near it are tried first.
    pub(crate) line: Option<usize>,
    pub(crate) mutations: Vec<Mutation>,
}

/// `source` is the user's own text, which a repair is applied to. There is no `program` if it does
/// not load.
pub(crate) async fn search(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    program: Option<&dyn Program>,
    source: &str,
    failure: &Failure,
    leads: Leads,
) -> Result<Result<Repair, NoRepair>> {
    let builder = solution.builder;
    let Some(entry) = builder.entry_point(&solution.file) else {
        return Ok(Err(NoRepair::skipped(id::skipped_unreadable)));
    };
    let base = without_tests(entry);
    let mut first_order = Mutant::first_order(builder, &base);
    if first_order.is_empty() {
        return Ok(Err(NoRepair::skipped(id::skipped_too_long)));
    }
    first_order.extend(leads.mutations.into_iter().map(Mutant::of));
    let region = Region::around(&solution.file, leads.line);
    first_order.sort_by_key(|mutant| region.rank(mutant));
    let Some(validator) = Validator::new(suite, builder, source, &base, failure).await? else {
        return Ok(Err(NoRepair::skipped(id::skipped_time_unexplained)));
    };
    let searching = with_more_and_more_changes(validator, first_order, program);
    Ok(
        match builder
            .host
            .within(budgets::SEARCH, searching)
            .await
            .transpose()?
        {
            Some(Some((mutant, speed))) => Ok(mutant.repair(source, speed, leads.line)),
            Some(None) => Err(NoRepair::new("not-found", message!(search_found_nothing))),
            None => Err(NoRepair::new("out-of-time", message!(search_out_of_time))),
        },
    )
}

/// Goes on from the mutants that get furthest, for as long as some get further than any before.
async fn with_more_and_more_changes(
    mut validator: Validator<'_>,
    mut mutants: Vec<Mutant>,
    program: Option<&dyn Program>,
) -> Result<Option<(Mutant, Speed)>> {
    let (builder, base) = (validator.screen.builder, validator.screen.base);
    if validator.is_too_slow() {
        mutants.retain(|mutant| mutant.priority() <= RAREST_FOR_SPEED);
        mutants.truncate(builder.language.batch_size / 2);
        return Ok(validator.validate(&mutants).await?.repair);
    }
    let mut furthest = 0;
    for (changes, percent) in (1..).zip(BUDGETS) {
        mutants.truncate(percent * builder.language.batch_size / 100);
        let validated = validator.validate(&mutants).await?;
        if validated.repair.is_some() || changes == BUDGETS.len() {
            return Ok(validated.repair);
        }
        let mut fixes = validated.partial_fixes;
        fixes.retain(|fix| fix.passed > furthest);
        furthest = fixes
            .iter()
            .map(|fix| fix.passed)
            .fold(furthest, usize::max);
        let mut lists = vec![higher_order::best(builder, base, fixes)];
        if let Some(program) = program.filter(|_| changes == 1) {
            let (suite, batches) = (validator.screen.suite, &validator.likeliest);
            let others = higher_order::fixes_of_other_failures(suite, program, batches).await?;
            lists.push(higher_order::best(builder, base, others));
        }
        let undone = match changes {
            1 => known_mistakes::undone(builder, base),
            _ => Vec::new(),
        };
        lists.insert(0, undone.clone());
        mutants = [undone, higher_order::mutants(builder, base, &lists)].concat();
    }
    Ok(None)
}
