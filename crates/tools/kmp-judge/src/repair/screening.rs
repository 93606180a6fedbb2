//! The first test of mutants, in a batch: the known counterexamples, a few hundred short cases, and
//! a count of steps.

use anyhow::Result;
use futures_lite::future::zip;
use kmp_problems::{Case, Scale};

use super::mutant::Mutant;
use crate::analyze::growth::steps::StepTest;
use crate::compile::batch::MutantBatch;
use crate::compile::builder::Builder;
use crate::run::test_suite::TestSuite;

pub(super) const SCREENING_CASES: usize = 240;

pub(super) struct Screen<'a> {
    pub(super) builder: &'a Builder<'a>,
    pub(super) suite: TestSuite<'a>,
    /// The user's text without its tests, which is what the batches hold.
    pub(super) base: &'a str,
    /// The failing case, and then each that dismissed a mutant at a later stage.
    pub(super) counterexamples: Vec<Case>,
    /// `None` if a mutant may be superlinear.
    pub(super) step_test: Option<StepTest>,
    pub(super) has_sanitizers: bool,
}

pub(super) struct Screened {
    pub(super) mutants: Vec<Mutant>,
    pub(super) batch: MutantBatch,
    /// How many cases there were.
    pub(super) cases: usize,
    /// For each mutant that compiled, with its index.
    pub(super) grades: Vec<(usize, Grade)>,
}

#[derive(Clone, Copy)]
pub(super) enum Grade {
    Passed,
    /// It passed this many cases first.
    Failed(usize),
    Superlinear,
}

impl Screen<'_> {
    /// `None` if no mutant compiles.
    pub(super) async fn run(&self, mutants: &[Mutant]) -> Result<Option<Screened>> {
        let sources = mutants
            .iter()
            .map(|mutant| mutant.apply(self.base))
            .collect();
        let Some(batch) = MutantBatch::build(self.builder, sources, self.has_sanitizers).await?
        else {
            return Ok(None);
        };
        // A counterexample dismisses the most mutants, but a long one takes long to do so.
        let is_short = |case: &&Case| case.scale() < Scale::Long;
        let (short, long): (Vec<_>, Vec<_>) = self.counterexamples.iter().partition(is_short);
        let cases = [short, self.suite.sample(SCREENING_CASES), long].concat();
        let checks = cases.iter().map(|case| batch.limited(case));
        let inputs: Vec<_> = checks
            .chain(self.step_test.iter().flat_map(StepTest::cases))
            .collect();
        let grade = |steps: &[usize]| match (steps.get(cases.len()..), &self.step_test) {
            (None, _) => Grade::Failed(steps.len()),
            (Some(counts), Some(test)) if test.is_superlinear(counts) => Grade::Superlinear,
            _ => Grade::Passed,
        };
        let scores = batch.run_all(&inputs).await?.into_iter();
        Ok(Some(Screened {
            grades: scores
                .map(|(index, score)| (index, grade(&score.steps)))
                .collect(),
            mutants: mutants.to_vec(),
            batch,
            cases: cases.len(),
        }))
    }
}

/// It does not follow the number of cores, so that every machine tries the same mutants.
pub(super) async fn two_at_a_time<T, R>(
    items: &[T],
    work: impl AsyncFn(&T) -> Result<R>,
) -> Result<Vec<R>> {
    let mut results = Vec::new();
    let (pairs, odd_one) = items.as_chunks();
    for [one, other] in pairs {
        let (one, other) = zip(work(one), work(other)).await;
        results.extend([one?, other?]);
    }
    for item in odd_one {
        results.push(work(item).await?);
    }
    Ok(results)
}
