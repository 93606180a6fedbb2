//! Validates mutants in three stages, each dearer than the last:
//!
//! 1. [screening](super::screening), in a batch;
//! 2. regression, in the same program: some thousands of short cases;
//! 3. the whole judgement that the user's own file gets.

use anyhow::Result;
use kmp_messages::message;
use kmp_problems::Scale;

use super::mutant::{Mutant, PartialFix};
use super::screening::{Grade, Screen, Screened, two_at_a_time};
use crate::analyze::failure::Failure;
use crate::analyze::features::Features;
use crate::analyze::growth::steps::StepTest;
use crate::compile::batch::MutantBatch;
use crate::compile::builder::Builder;
use crate::compile::solution::Solution;
use crate::run::test_suite::TestSuite;
use crate::sources::BuildProfile;
use crate::verdict::VerdictKind;

const REGRESSION_CASES: usize = 12_000;
const BATCHES_PER_ROUND: usize = 2;
/// The first round is this much smaller, since it is nearly always enough.
const FIRST_ROUND_DIVISOR: usize = 3;
const MAX_REGRESSION_RUNS: usize = 40;
const MAX_FULL_RUNS: usize = 8;
/// The first two rounds are searched for partial fixes.
const KEPT_BATCHES: usize = 2 * BATCHES_PER_ROUND;
/// A full run that meets the time limit takes as long as this many others.
const TIMEOUT_COST: usize = 4;

pub(super) struct Validator<'a> {
    pub(super) screen: Screen<'a>,
    /// The first batches.
    pub(super) likeliest: Vec<Screened>,
    source: &'a str,
    /// Whether slowness is the very bug.
    is_too_slow: bool,
    regression_runs: usize,
    full_runs: usize,
}

#[derive(Default)]
pub(super) struct Validated {
    pub(super) repair: Option<Mutant>,
    pub(super) partial_fixes: Vec<PartialFix>,
    pub(super) has_slow_fix: bool,
    /// Those that passed screening, but for the growth of their steps.
    pub(super) superlinear: Vec<Mutant>,
}

enum Validation {
    Valid,
    /// It passed this many cases first.
    Failed(usize),
    TimedOut,
}

impl<'a> Validator<'a> {
    /// `None` if the solution is too slow in a way that counting steps cannot see.
    pub(super) async fn new(
        suite: TestSuite<'a>,
        builder: &'a Builder<'a>,
        source: &'a str,
        base: &'a str,
        failure: &Failure,
    ) -> Result<Option<Self>> {
        let (file, is_too_slow) = (builder.language.parse(base), failure.is_too_slow());
        let features = Features::of(&file);
        // A table or a hash is there to make the solution linear, and a fix must not bypass it.
        let must_be_linear = is_too_slow || features.has_table() || features.has_hash();
        let screen = Screen {
            builder,
            suite,
            base,
            counterexamples: failure
                .case
                .iter()
                .filter(|_| !is_too_slow)
                .cloned()
                .collect(),
            step_test: must_be_linear.then(|| StepTest::new(suite)),
            has_sanitizers: failure.verdict.kind() == VerdictKind::RuntimeError,
        };
        let validator = Self {
            screen,
            likeliest: Vec::new(),
            source,
            is_too_slow,
            regression_runs: 0,
            full_runs: 0,
        };
        let is_hidden = is_too_slow && !validator.original_is_superlinear().await?;
        Ok((!is_hidden).then_some(validator))
    }

    pub(super) fn is_too_slow(&self) -> bool {
        self.is_too_slow
    }

    /// Stops at the first mutant that is valid, or when the work allowed is done.
    pub(super) async fn validate(&mut self, mutants: &[Mutant]) -> Result<Validated> {
        let mut validated = self.validate_in_rounds(mutants).await?;
        let has_only_slow_fixes = validated.repair.is_none() && !validated.superlinear.is_empty();
        // A slow fix is fair after all, if the user's own solution is as slow.
        if has_only_slow_fixes && !self.is_too_slow && self.original_is_superlinear().await? {
            self.screen.step_test = None;
            let later = self.validate_in_rounds(&validated.superlinear).await?;
            validated.repair = later.repair;
            validated.has_slow_fix |= later.has_slow_fix;
        }
        Ok(validated)
    }

    async fn validate_in_rounds(&mut self, mutants: &[Mutant]) -> Result<Validated> {
        let full_round = BATCHES_PER_ROUND * self.screen.builder.language.batch_size;
        let (mut validated, mut tried, all) = (Validated::default(), 0, mutants.len());
        while tried < all && self.has_work_left() && validated.repair.is_none() {
            (self.screen.suite.progress)(&message!(progress_trying, tried, all));
            let size = if tried == 0 {
                full_round / FIRST_ROUND_DIVISOR
            } else {
                full_round
            };
            let round = &mutants[tried..all.min(tried + size)];
            let batches: Vec<_> = round
                .chunks(round.len().div_ceil(BATCHES_PER_ROUND))
                .collect();
            let screened = two_at_a_time(&batches, async |batch| self.screen.run(batch).await);
            for screened in screened.await?.into_iter().flatten() {
                self.confirm(&screened, &mut validated).await?;
                if self.likeliest.len() < KEPT_BATCHES {
                    self.likeliest.push(screened);
                }
            }
            tried += round.len();
        }
        Ok(validated)
    }

    /// Takes those that passed screening through the later stages, until there is a repair.
    async fn confirm(&mut self, screened: &Screened, validated: &mut Validated) -> Result<()> {
        for &(index, grade) in &screened.grades {
            if validated.repair.is_some() {
                break;
            }
            let mutant = screened.mutants[index].clone();
            let validation = match grade {
                Grade::Superlinear => {
                    validated.superlinear.push(mutant);
                    continue;
                }
                Grade::Failed(passed) => Validation::Failed(passed),
                Grade::Passed if self.has_work_left() => self.regress(screened, index).await?,
                Grade::Passed => Validation::Failed(screened.cases),
            };
            match validation {
                Validation::Valid => validated.repair = Some(mutant),
                Validation::Failed(0) => {}
                Validation::Failed(passed) => {
                    validated.partial_fixes.push(PartialFix { mutant, passed })
                }
                Validation::TimedOut => validated.has_slow_fix = true,
            }
        }
        Ok(())
    }

    fn has_work_left(&self) -> bool {
        self.regression_runs < MAX_REGRESSION_RUNS && self.full_runs < MAX_FULL_RUNS
    }

    async fn regress(&mut self, screened: &Screened, index: usize) -> Result<Validation> {
        self.regression_runs += 1;
        let (known, batch) = (&self.screen.counterexamples, &screened.batch);
        let sample = self.screen.suite.sample(REGRESSION_CASES);
        let cases: Vec<_> = known.iter().chain(sample).collect();
        let inputs: Vec<_> = cases.iter().map(|case| batch.limited(case)).collect();
        let passed = batch.run_one(&inputs, index).await?.passed();
        let Some(&failed) = cases.get(passed) else {
            return self
                .judge_in_full(&screened.mutants[index], screened.cases + passed)
                .await;
        };
        if passed >= known.len() {
            self.screen.counterexamples.push(failed.clone());
        }
        Ok(Validation::Failed(screened.cases + passed))
    }

    async fn judge_in_full(&mut self, mutant: &Mutant, passed_so_far: usize) -> Result<Validation> {
        let (builder, suite) = (self.screen.builder, self.screen.suite);
        (suite.progress)(&message!(progress_checking));
        self.full_runs += 1;
        let file = builder.language.parse(mutant.apply(self.source));
        let (solution, loaded) = Solution::compile(builder, file, BuildProfile::AsLeetCode).await?;
        let silent = TestSuite {
            progress: &|_| {},
            ..suite
        };
        let result = solution.test(loaded, silent).await?.result;
        if result.is_accepted() {
            return Ok(Validation::Valid);
        }
        let Some(case) = result.at.map(|index| &suite.cases[index]) else {
            return Ok(Validation::Failed(0));
        };
        if result.verdict.kind() == VerdictKind::TimeLimit && case.scale() >= Scale::Long {
            self.full_runs += TIMEOUT_COST - 1;
            return Ok(Validation::TimedOut);
        }
        self.screen.counterexamples.push(case.clone());
        Ok(Validation::Failed(passed_so_far))
    }

    /// False also if its steps cannot be counted.
    async fn original_is_superlinear(&self) -> Result<bool> {
        let Some(batch) = MutantBatch::of_one(self.screen.builder, self.screen.base).await? else {
            return Ok(false);
        };
        let test = StepTest::new(self.screen.suite);
        let inputs: Vec<_> = test.cases().collect();
        Ok(test.is_superlinear(&batch.run_one(&inputs, 0).await?.steps))
    }
}
