//! A quick test of growth, for mutants and for probes: a few families, each at two sizes.

use kmp_problems::{Case, Family};

use super::class::{SIZE_RATIO, SUPERLINEAR_RATIO};
use crate::protocol::Input;
use crate::run::test_suite::TestSuite;

/// Large enough for a square to stand out, and small enough to take a millisecond.
pub(super) const TEST_SIZE: usize = 160;
/// A count below this many steps for each element is linear, whatever it grew from.
pub(super) const LINEAR_STEPS_PER_ELEMENT: usize = 6;
/// Enough for a quadratic solution at any size that is counted.
pub(super) const STEPS_ALLOWED: usize = 10_000_000;

pub(crate) struct StepTest {
    /// Each family at a lesser size, and then at a greater.
    lines: Vec<String>,
    size: usize,
}

impl StepTest {
    /// On the families that this solution is known to be slow on, and the problem's worst cases.
    pub(crate) fn new(suite: TestSuite) -> Self {
        let size = TEST_SIZE.min(suite.problem.signature.longest());
        let families = [suite.slow_families, &suite.problem.worst_cases()].concat();
        Self {
            lines: lines(&families, &[size / SIZE_RATIO, size]),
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

/// The first family at each size, then the second, and so on.
pub(super) fn lines(families: &[Family], sizes: &[usize]) -> Vec<String> {
    let members = families
        .iter()
        .flat_map(|family| sizes.iter().map(|&size| family.at(size)));
    members.map(|input| Case::line_of(&input)).collect()
}
