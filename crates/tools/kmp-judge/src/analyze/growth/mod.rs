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
use std::task::Poll;

use anyhow::Result;
pub use class::Growth;
pub(crate) use class::{Measured, SIZE_RATIO};
use futures_lite::future::{or, poll_fn, try_zip};

use crate::analyze::features::Features;
use crate::compile::solution::Solution;
use crate::host::Program;
use crate::run::test_suite::TestSuite;

/// It always has a class.
pub(crate) async fn measure(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    program: &dyn Program,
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
        let counted = search::measure(suite.problem, solution).await?;
        is_settled.set(matches!(counted.class, Some((Growth::Superlinear, _))));
        anyhow::Ok(counted)
    };
    let given_up = poll_fn(|_| match is_settled.get() {
        true => Poll::Ready(Ok(Measured::default())),
        false => Poll::Pending,
    });
    let (counted, timed) = try_zip(counting, or(given_up, timing)).await?;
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
