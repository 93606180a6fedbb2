//! Times every family at one small size, to find those that are worth timing with care.

use std::cmp::Reverse;
use std::ops::ControlFlow::{Break, Continue};
use std::time::Duration;

use anyhow::Result;
use kmp_problems::Family;

use super::steps;
use crate::host::Program;
use crate::protocol::Input;
use crate::run::test_suite::TestSuite;

/// A library call that goes through a list each time already stands out at this size.
const SIZE: usize = 500;
/// Each input counts with the fastest of this many runs.
const ROUNDS: usize = 2;
/// A solution that needs longer is slow on the worst cases too.
const BUDGET: Duration = Duration::from_millis(200);
/// A family stands out if it takes this many times as long as any worst case.
const STANDS_OUT: u32 = 2;
const MAX_FOUND: usize = 2;

/// The slowest first.
pub(super) async fn slower_than_the_worst_cases(
    suite: TestSuite<'_>,
    program: &dyn Program,
) -> Result<Vec<Family>> {
    let (families, size) = (
        suite.problem.families(),
        SIZE.min(suite.problem.timed_size()),
    );
    let lines = steps::lines(&families, &[size]);
    let round = Vec::from_iter(lines.iter().map(|line| Input::new(line, None)));
    let (mut fastest, mut total) = (vec![None; families.len()], Duration::ZERO);
    let mut keep = |index: usize, _, time: Duration| {
        let best = fastest[index % round.len()].get_or_insert(time);
        *best = time.min(*best);
        total += time;
        if total > BUDGET {
            Break(())
        } else {
            Continue(())
        }
    };
    program
        .observe(&round.repeat(ROUNDS), suite.limits(), &mut keep)
        .await?;

    let worst_cases = &fastest[..suite.problem.worst_cases().len()];
    let usual = worst_cases
        .iter()
        .flatten()
        .max()
        .copied()
        .unwrap_or_default();
    let bar = Some(STANDS_OUT * (usual + program.runtime().clock_tick));
    let mut slow = Vec::from_iter(
        families
            .into_iter()
            .zip(fastest)
            .filter(|(_, time)| *time > bar),
    );
    slow.sort_by_key(|&(_, time)| Reverse(time));
    Ok(slow
        .into_iter()
        .take(MAX_FOUND)
        .map(|(family, _)| family)
        .collect())
}
