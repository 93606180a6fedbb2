//! Searches the families for the inputs on which a solution's steps grow fastest.
//!
//! Every family is counted at two small sizes. The few that grew most are then counted at three
//! greater ones, each twice the last.

use std::cmp::Reverse;

use anyhow::Result;
use kmp_messages::{message, sentences};
use kmp_problems::{Family, Problem};
use kmp_values::compact;

use super::class::{Growth, Measured, SIZE_RATIO};
use super::steps::{self, LINEAR_STEPS_PER_ELEMENT, STEPS_ALLOWED, TEST_SIZE};
use crate::compile::batch::MutantBatch;
use crate::compile::solution::Solution;
use crate::protocol::Input;

/// How many families are counted again, beside the busiest.
const FINALISTS: usize = 5;
/// A square with a small factor needs this size to show. A plain one would take too long at it.
const GREATEST_SIZE: usize = 2560;
/// When the size doubles, `n log n` grows by less than this, and `n √n` by more.
const SUPERLINEAR_PER_DOUBLING: f64 = 2.45;
/// How many families that grew are handed on.
const MAX_SLOW_FAMILIES: usize = 2;

/// The steps that a solution takes on one family, at rising sizes.
struct Curve<const N: usize> {
    family: Family,
    sizes: [usize; N],
    steps: [usize; N],
}

/// It has no class if the steps do not decide: they cannot be counted, or they leap only at the
/// greatest size, or there are too few of them to be where the work is.
pub(super) async fn measure(problem: &Problem, solution: &Solution<'_>) -> Result<Measured> {
    let Some(batch) = MutantBatch::for_growth(solution.builder, &solution.file).await? else {
        return Ok(Measured::default());
    };
    let (families, longest) = (problem.families(), problem.signature.longest());
    let size = TEST_SIZE.min(longest);
    let all = count(&batch, &families, [size / SIZE_RATIO, size]).await?;
    let has_tried_all = all.len() == families.len();

    let size = match all.iter().any(Curve::is_superlinear) {
        true => longest.min(SIZE_RATIO * TEST_SIZE),
        false => longest.min(GREATEST_SIZE),
    };
    let finalists = finalists(all);
    let mut curves = count(&batch, &finalists, [size / SIZE_RATIO, size / 2, size]).await?;
    curves.sort_by_key(|curve| Reverse(curve.steps[2]));

    let is_complete = has_tried_all && curves.len() == finalists.len();
    let class = match (
        curves.iter().find(|curve| curve.is_superlinear()),
        curves.first(),
    ) {
        (Some(curve), _) => Some((Growth::Superlinear, curve.describe(problem))),
        (None, Some(busiest))
            if is_complete
                && busiest.steps[2] >= size / SIZE_RATIO
                && !curves.iter().any(Curve::leaps_at_the_end) =>
        {
            let counted = message!(complexity_families, families = families.len());
            Some((
                Growth::Linear,
                sentences([counted, busiest.describe(problem)]),
            ))
        }
        _ => None,
    };
    let slow = curves
        .into_iter()
        .filter(|curve| curve.keeps_growing() || curve.leaps_at_the_end());
    Ok(Measured {
        class,
        slow_families: slow
            .take(MAX_SLOW_FAMILIES)
            .map(|curve| curve.family)
            .collect(),
    })
}

/// As far as the solution gets. If its steps run out at a greatest size, that counts as all of them.
async fn count<const N: usize>(
    batch: &MutantBatch,
    families: &[Family],
    sizes: [usize; N],
) -> Result<Vec<Curve<N>>> {
    let lines = steps::lines(families, &sizes);
    let inputs = lines
        .iter()
        .map(|line| Input::new(line, None).allowing(STEPS_ALLOWED));
    let score = batch.run_one(&Vec::from_iter(inputs), 0).await?;
    let mut counts = score.steps;
    counts.extend(score.looping.map(|_| STEPS_ALLOWED));
    let curves = families.iter().cloned().zip(counts.as_chunks().0);
    Ok(curves
        .map(|(family, &steps)| Curve {
            family,
            sizes,
            steps,
        })
        .collect())
}

/// Those that went furthest past linear growth, and the one with the most steps.
fn finalists(mut curves: Vec<Curve<2>>) -> Vec<Family> {
    curves.sort_by_key(|curve| (SIZE_RATIO * curve.steps[0]) as i64 - curve.steps[1] as i64);
    let others = curves.split_off(FINALISTS.min(curves.len()));
    curves.extend(others.into_iter().rev().max_by_key(|curve| curve.steps[1]));
    curves.into_iter().map(|curve| curve.family).collect()
}

impl<const N: usize> Curve<N> {
    /// From the size before this one.
    fn grows_at(&self, index: usize) -> bool {
        let doublings = (self.sizes[index] as f64 / self.sizes[index - 1] as f64).log2();
        let allowed = self.steps[index - 1] as f64 * SUPERLINEAR_PER_DOUBLING.powf(doublings);
        self.steps[index] as f64 > allowed
    }

    fn keeps_growing(&self) -> bool {
        (1..N).all(|index| self.grows_at(index))
    }

    /// A linear solution's count leaps too, where an early return no longer comes. But it stays low.
    fn leaps_at_the_end(&self) -> bool {
        self.grows_at(N - 1) && self.steps[N - 1] > LINEAR_STEPS_PER_ELEMENT * self.sizes[N - 1]
    }

    fn is_superlinear(&self) -> bool {
        self.keeps_growing() && self.leaps_at_the_end()
    }

    fn describe(&self, problem: &Problem) -> String {
        let (first, second) = (self.steps[0], self.steps[N - 1]);
        let (signature, greater) = (&problem.signature, self.sizes[N - 1]);
        let counted = message!(
            complexity_steps,
            lesser = self.sizes[0],
            greater,
            unit = signature.unit(),
            first,
            second,
            ratio = format!("{:.1}", second as f64 / first.max(1) as f64),
            input = compact::input(signature, &self.family.at(greater))
        );
        let is_cut_short = (second == STEPS_ALLOWED).then(|| message!(count_was_cut_short));
        sentences([counted].into_iter().chain(is_cut_short))
    }
}
