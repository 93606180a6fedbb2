//! Tells linear time from worse, and finds the inputs on which a solution is slowest.
//!
//! Counted steps decide, since no busy machine changes them. The clock only looks for work that they
//! cannot see, in library calls.

mod class;
mod clock;
mod search;
pub(crate) mod steps;
mod sweep;
mod timing;

use std::cell::Cell;
use std::future::pending;
use std::pin::pin;

use anyhow::Result;
pub use class::Growth;
pub(crate) use class::{Measured, SIZE_RATIO};
use futures_lite::future::{or, try_zip};
use kmp_messages::message;
use kmp_problems::{Family, Problem};

use crate::analyze::features::Features;
use crate::compile::solution::{Loaded, Solution, Tested};
use crate::host::{Program, until, when};
use crate::run::test_suite::TestSuite;

/// Nearly every wrong solution fails within one part in this many of the cases.
const PROMISING_SHARE: usize = 4;

/// By counted steps alone.
pub(crate) async fn slow_families(
    problem: &Problem,
    solution: &Solution<'_>,
) -> Result<Vec<Family>> {
    Ok(search::measure(problem, solution).await?.slow_families)
}

/// Runs the suite, and measures a solution that passes it. Steps are counted beside the run, from
/// when it has passed enough cases to be likely to pass all.
pub(crate) async fn test_and_measure(
    solution: &Solution<'_>,
    loaded: Loaded,
    suite: TestSuite<'_>,
) -> Result<(Tested, Measured)> {
    let is_promising = Cell::new(false);
    let on_passing = &|passed| is_promising.set(passed > suite.cases.len() / PROMISING_SHARE);
    let (mut counting, mut counted) = (pin!(search::measure(suite.problem, solution)), None);
    let counting_meanwhile = async {
        when(&is_promising).await;
        counted = Some(counting.as_mut().await);
        pending().await
    };
    let testing = solution.test(
        loaded,
        TestSuite {
            on_passing,
            ..suite
        },
    );
    let tested = or(testing, counting_meanwhile).await?;
    let Some(program) = tested
        .program
        .as_deref()
        .filter(|_| tested.result.is_accepted())
    else {
        return Ok((tested, Measured::default()));
    };
    (suite.progress)(&message!(progress_measuring));
    let counting = async {
        match counted {
            Some(counted) => counted,
            None => counting.await,
        }
    };
    let measured = measure(suite, solution, program, counting).await?;
    Ok((tested, measured))
}

/// It always has a class.
async fn measure(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    program: &dyn Program,
    counting: impl Future<Output = Result<Measured>>,
) -> Result<Measured> {
    let has_table = Features::of(&solution.file).has_table();
    let timing = async {
        let mut families = sweep::slower_than_the_worst_cases(suite, program).await?;
        families.extend(suite.problem.worst_cases());
        timing::measure(suite, program, &families, has_table).await
    };
    // Timing a quadratic solution takes seconds, so it ends as soon as the steps have shown one.
    let is_settled = Cell::new(false);
    let counting = async {
        let counted = counting.await?;
        is_settled.set(matches!(counted.class, Some((Growth::Superlinear, _))));
        anyhow::Ok(counted)
    };
    let (counted, timed) = try_zip(counting, until(&is_settled, timing)).await?;
    let class = match (counted.class, timed.class) {
        (Some((Growth::Linear, _)), timed @ Some((Growth::Superlinear, _))) | (None, timed) => {
            timed
        }
        (counted, _) => counted,
    };
    Ok(Measured {
        class,
        slow_families: [counted.slow_families, timed.slow_families].concat(),
    })
}
