//! Tells linear time from worse, on a problem's worst cases.
//!
//! Counted steps decide, since no busy machine changes them. The clock only looks for work that they
//! cannot see, in library calls and recursion.

mod class;
mod clock;
pub(crate) mod steps;
mod timing;

use anyhow::Result;
pub use class::Growth;
pub(crate) use class::SIZE_RATIO;
use futures_lite::future::zip;

use crate::analyze::features::Features;
use crate::compile::solution::Solution;
use crate::host::Program;
use crate::run::test_suite::TestSuite;

/// With the evidence, in words.
pub(crate) async fn measure(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    program: &dyn Program,
) -> Result<(Growth, String)> {
    let has_table = Features::of(&solution.file).has_table();
    let counting = steps::measure(suite.problem, solution);
    let timing = timing::measure(suite, program, has_table);
    let (counted, timed) = zip(counting, timing).await;
    Ok(match (counted?, timed?) {
        (Some((Growth::Linear, _)), timed @ (Growth::Superlinear, _)) | (None, timed) => timed,
        (Some(counted), _) => counted,
    })
}
