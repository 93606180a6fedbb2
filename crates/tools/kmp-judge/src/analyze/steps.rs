//! Tells a linear solution from a slower one by its counted steps, which no busy machine changes.

use kmp_problems::{Case, Problem};

use crate::protocol::Input;

/// Large enough for a square to stand out, and small enough to take a millisecond.
const GREATER_SIZE: usize = 160;
pub(crate) const SIZE_RATIO: usize = 4;
/// Halfway, as a ratio, between linear and quadratic.
const SUPERLINEAR_RATIO: usize = 8;
/// A count below this many steps for each element is linear, whatever it grew from.
const LINEAR_STEPS_PER_ELEMENT: usize = 6;
/// Enough for a cubic solution at the greater size.
const STEPS_ALLOWED: usize = 10_000_000;

/// The worst cases, each at a lesser size and then at a greater.
pub(crate) struct StepTest {
    lines: Vec<String>,
    size: usize,
}

impl StepTest {
    pub(crate) fn new(problem: &Problem) -> Self {
        let size = GREATER_SIZE.min(problem.signature.longest());
        let pairs = problem
            .worst_cases(size / SIZE_RATIO)
            .into_iter()
            .zip(problem.worst_cases(size));
        let lines =
            pairs.flat_map(|(lesser, greater)| [Case::line_of(&lesser), Case::line_of(&greater)]);
        Self {
            lines: lines.collect(),
            size,
        }
    }

    pub(crate) fn cases(&self) -> impl Iterator<Item = Input<'_>> {
        self.lines.iter().map(|line| Input {
            line,
            expected: None,
            steps_allowed: STEPS_ALLOWED,
        })
    }

    /// `steps` are those taken on [`Self::cases`], as far as it got.
    pub(crate) fn is_superlinear(&self, steps: &[usize]) -> bool {
        steps.chunks_exact(2).any(|pair| {
            pair[1] > (SUPERLINEAR_RATIO * pair[0]).max(LINEAR_STEPS_PER_ELEMENT * self.size)
        })
    }
}
