//! Validates mutants in three stages, each costlier than the last:
//!
//! 1. [screening](super::screening), in a batch;
//! 2. regression, in the same program: some thousands of short cases;
//! 3. [a full run](super::full_run), with a build of its own.
//!
//! A mutant that does not keep [the method](super::method) goes no further than the first.

use anyhow::Result;
use kmp_code::SourceFile;
use kmp_messages::message;
use kmp_problems::Scale;

use super::full_run::FullRun;
use super::method;
use super::mutant::{Mutant, PartialFix, Speed};
use super::screening::{Grade, Screen, Screened, two_at_a_time};
use crate::analyze::failure::Failure;
use crate::analyze::features::Features;
use crate::analyze::growth::steps::StepTest;
use crate::compile::batch::MutantBatch;
use crate::compile::builder::Builder;
use crate::run::test_suite::TestSuite;
use crate::verdict::VerdictKind;

const REGRESSION_CASES: usize = 12_000;
const BATCHES_PER_ROUND: usize = 2;
/// The first round is this much smaller, since it is nearly always enough.
const FIRST_ROUND_DIVISOR: usize = 3;
const MAX_REGRESSION_RUNS: usize = 40;
const MAX_FULL_RUNS: usize = 8;
/// A full run that meets the time limit takes as long as this many others.
const TIMEOUT_COST: usize = 4;

pub(super) struct Validator<'a> {
    pub(super) screen: Screen<'a>,
    /// The first round's batches, which are searched for partial fixes.
    pub(super) likeliest: Vec<Screened>,
    source: &'a str,
    /// The screen's `base`.
    file: SourceFile,
    /// Whether slowness is the very bug.
    is_too_slow: bool,
    tried: usize,
    regression_runs: usize,
    full_runs: usize,
}

#[derive(Default)]
pub(super) struct Validated {
    pub(super) repair: Option<(Mutant, Speed)>,
    pub(super) partial_fixes: Vec<PartialFix>,
    /// Those that passed screening, but for the growth of their steps.
    pub(super) superlinear: Vec<Mutant>,
}

enum Validation {
    Valid(Speed),
    /// It passed this many cases first.
    Failed(usize),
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
            file,
            tried: 0,
            regression_runs: 0,
            full_runs: 0,
        };
        let steps_show_nothing = is_too_slow && !validator.original_is_superlinear().await?;
        Ok((!steps_show_nothing).then_some(validator))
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
            validated.repair = self
                .validate_in_rounds(&validated.superlinear)
                .await?
                .repair;
        }
        Ok(validated)
    }

    async fn validate_in_rounds(&mut self, mutants: &[Mutant]) -> Result<Validated> {
        let full_round = BATCHES_PER_ROUND * self.screen.builder.language.batch_size;
        let (mut validated, mut tried, all) = (Validated::default(), 0, mutants.len());
        while tried < all && self.has_work_left() && validated.repair.is_none() {
            (self.screen.suite.progress)(&message!(progress_trying, tried = self.tried));
            let size = if self.tried == 0 {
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
                if self.likeliest.len() < BATCHES_PER_ROUND {
                    self.likeliest.push(screened);
                }
            }
            tried += round.len();
            self.tried += round.len();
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
            let keeps_the_method = || {
                let changed = self
                    .screen
                    .builder
                    .language
                    .parse(mutant.apply(self.screen.base));
                method::is_kept(&self.file, &changed)
            };
            let validation = match grade {
                Grade::Passed | Grade::Superlinear if !keeps_the_method() => continue,
                Grade::Superlinear => {
                    validated.superlinear.push(mutant);
                    continue;
                }
                Grade::Failed(passed) => Validation::Failed(passed),
                Grade::Passed if self.has_work_left() => self.regress(screened, index).await?,
                Grade::Passed => Validation::Failed(screened.cases),
            };
            match validation {
                Validation::Valid(speed) => validated.repair = Some((mutant, speed)),
                Validation::Failed(0) => {}
                Validation::Failed(passed) => {
                    validated.partial_fixes.push(PartialFix { mutant, passed })
                }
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
        if let Some(&failed) = cases.get(passed) {
            if passed >= known.len() {
                self.screen.counterexamples.push(failed.clone());
            }
            return Ok(Validation::Failed(screened.cases + passed));
        }
        let is_linear =
            self.screen.step_test.is_some() || !self.is_superlinear(batch, index).await?;
        let speed = if is_linear {
            Speed::Fine
        } else {
            Speed::Superlinear
        };
        self.judge_in_full(&screened.mutants[index], speed, screened.cases + passed)
            .await
    }

    async fn judge_in_full(
        &mut self,
        mutant: &Mutant,
        speed: Speed,
        passed_so_far: usize,
    ) -> Result<Validation> {
        let suite = self.screen.suite;
        (suite.progress)(&message!(progress_checking));
        self.full_runs += 1;
        let full_run = FullRun {
            builder: self.screen.builder,
            suite,
            source: self.source,
        };
        Ok(match full_run.first_failure(mutant, speed).await? {
            None => Validation::Valid(speed),
            Some((_, None)) => Validation::Failed(0),
            Some((VerdictKind::TimeLimit, Some(case))) if case.scale() >= Scale::Long => {
                self.full_runs += TIMEOUT_COST - 1;
                match self.is_too_slow {
                    true => Validation::Failed(0),
                    false => Validation::Valid(Speed::TooSlow),
                }
            }
            Some((_, Some(case))) => {
                self.screen.counterexamples.push(case);
                Validation::Failed(passed_so_far)
            }
        })
    }

    async fn is_superlinear(&self, batch: &MutantBatch, index: usize) -> Result<bool> {
        let test = StepTest::new(self.screen.suite);
        let inputs: Vec<_> = test.cases().collect();
        Ok(test.is_superlinear(&batch.run_one(&inputs, index).await?.steps))
    }

    /// False also if its steps cannot be counted.
    async fn original_is_superlinear(&self) -> Result<bool> {
        let Some(batch) = MutantBatch::of_one(self.screen.builder, self.screen.base).await? else {
            return Ok(false);
        };
        self.is_superlinear(&batch, 0).await
    }
}
