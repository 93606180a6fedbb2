//! Counts the turns of a solution's loops, at two sizes of each worst case.

use anyhow::Result;
use kmp_messages::message;
use kmp_problems::{Case, Problem};
use kmp_values::compact;

use super::class::{Growth, SIZE_RATIO, SUPERLINEAR_RATIO};
use crate::compile::batch::MutantBatch;
use crate::compile::solution::Solution;
use crate::protocol::Input;

/// Large enough for a square to stand out, and small enough to take a millisecond. A repair is
/// tested at this size, and an accepted solution also at four times it.
const TEST_SIZE: usize = 160;
/// A count below this many steps for each element is linear, whatever it grew from.
const LINEAR_STEPS_PER_ELEMENT: usize = 6;
/// Enough for a quadratic solution at the greatest size.
const STEPS_ALLOWED: usize = 10_000_000;

/// The worst cases, each at a lesser size and then at a greater.
pub(crate) struct StepTest {
    lines: Vec<String>,
    size: usize,
}

impl StepTest {
    pub(crate) fn new(problem: &Problem) -> Self {
        Self::at(problem, TEST_SIZE.min(problem.signature.longest()))
    }

    fn at(problem: &Problem, size: usize) -> Self {
        let lesser = problem.worst_cases().into_iter().map(|family| family.at(size / SIZE_RATIO));
        let pairs = lesser.zip(problem.worst_cases().into_iter().map(|family| family.at(size)));
        let lines =
            pairs.flat_map(|(lesser, greater)| [Case::line_of(&lesser), Case::line_of(&greater)]);
        Self {
            lines: lines.collect(),
            size,
        }
    }

    pub(crate) fn cases(&self) -> impl Iterator<Item = Input<'_>> {
        let inputs = self.lines.iter().map(|line| Input::new(line, None));
        inputs.map(|input| input.allowing(STEPS_ALLOWED))
    }

    /// `steps` are those taken on [`Self::cases`], as far as it got.
    pub(crate) fn is_superlinear(&self, steps: &[usize]) -> bool {
        let linear = LINEAR_STEPS_PER_ELEMENT * self.size;
        let mut pairs = steps.as_chunks().0.iter();
        pairs.any(|&[lesser, greater]| greater > linear.max(SUPERLINEAR_RATIO * lesser))
    }
}

/// `None` if the steps do not decide: they cannot be counted, or they leap only at the greatest
/// size, or the loops are too short to be where the work is.
pub(super) async fn measure(
    problem: &Problem,
    solution: &Solution<'_>,
) -> Result<Option<(Growth, String)>> {
    let Some(batch) = MutantBatch::of_one(solution.builder, solution.file.text()).await? else {
        return Ok(None);
    };
    let size = (SIZE_RATIO * TEST_SIZE).min(problem.signature.longest());
    let [early, late] = [size / SIZE_RATIO, size].map(|size| StepTest::at(problem, size));
    let inputs: Vec<_> = early.cases().chain(late.cases()).collect();
    let steps = batch.run_one(&inputs, 0).await?.steps;
    if steps.len() < inputs.len() {
        return Ok(None);
    }
    let (early_steps, late_steps) = steps.split_at(early.lines.len());
    let growth = match (
        early.is_superlinear(early_steps),
        late.is_superlinear(late_steps),
    ) {
        (true, true) => Growth::Superlinear,
        (_, false) => Growth::Linear,
        (false, true) => return Ok(None),
    };
    let pairs = late_steps.as_chunks().0.iter().zip(late.lines.chunks(2));
    let decisive =
        pairs.filter(|(counts, _)| late.is_superlinear(*counts) == (growth == Growth::Superlinear));
    let busiest = decisive.max_by_key(|&(&[_, greater], _)| greater);
    // With fewer steps than this, something other than its loops reads the input.
    let busiest = busiest.filter(|&(&[_, greater], _)| greater >= size / SIZE_RATIO);
    Ok(busiest.map(|(&[first, second], lines)| {
        let signature = &problem.signature;
        let evidence = message!(
            complexity_steps,
            lesser = size / SIZE_RATIO,
            greater = size,
            unit = signature.unit(),
            first,
            second,
            ratio = format!("{:.1}", second as f64 / first.max(1) as f64),
            input = compact::input(signature, &Case::input_of(&lines[1], signature))
        );
        (growth, evidence)
    }))
}
