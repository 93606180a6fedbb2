//! Validates mutants in three stages, each dearer than the last:
//!
//! 1. screening, in a batch: the known counterexamples, a few hundred short cases, and a count of steps;
//! 2. regression, in the same program: some thousands of short cases;
//! 3. the whole judgement that the user's own file gets.

use std::thread;

use anyhow::Result;
use kmp_code::analysis::features::Features;
use kmp_messages::message;
use kmp_problems::Case;

use super::mutant::{Mutant, PartialFix};
use crate::analyze::failure::Failure;
use crate::analyze::steps::StepTest;
use crate::compile::batch::MutantBatch;
use crate::compile::builder::Builder;
use crate::compile::context::BuildProfile;
use crate::compile::solution::Solution;
use crate::run::batch::Score;
use crate::run::executor::Executor;
use crate::run::test_suite::TestSuite;
use crate::run::verdict::{Verdict, VerdictKind};
use kmp_problems::Scale;

const SCREENING_CASES: usize = 240;
const REGRESSION_CASES: usize = 12_000;
/// It does not follow the number of cores, so that every machine tries the same mutants.
const BATCHES_PER_ROUND: usize = 2;
/// The first round is this much smaller, since it is nearly always enough.
const FIRST_ROUND_DIVISOR: usize = 3;
const MOST_REGRESSION_RUNS: usize = 40;
const MOST_FULL_RUNS: usize = 8;
/// The first two rounds are searched for partial fixes, on this many other failing cases.
const KEPT_BATCHES: usize = 2 * BATCHES_PER_ROUND;
const OTHER_FAILURES: usize = 2;
const CLASSIFIED_CASES: usize = 3000;
/// A full run that meets the time limit takes as long as this many others.
const TIMEOUT_COST: usize = 4;

pub(super) struct Validator<'a> {
    pub(super) builder: &'a Builder,
    /// The user's text without its tests, which is what the batches hold.
    pub(super) base: &'a str,
    source: &'a str,
    suite: TestSuite<'a>,
    step_test: StepTest,
    speed: SpeedRule,
    has_sanitizers: bool,
    /// The failing case, and then each that dismissed a mutant at a later stage.
    counterexamples: Vec<Case>,
    regression_runs: usize,
    full_runs: usize,
    /// The first batches, which hold the likeliest mutants.
    kept: Vec<(Vec<Mutant>, MutantBatch)>,
}

/// What becomes of a mutant whose steps grow faster than its input.
#[derive(Clone, Copy, PartialEq)]
enum SpeedRule {
    /// The user's algorithm is no faster.
    Allowed,
    /// A table or a hash is there to make the solution linear, and a fix must not bypass it.
    Refused,
    /// Slowness is the very bug.
    IsTheBug,
}

#[derive(Default)]
pub(super) struct Findings {
    pub(super) repair: Option<Mutant>,
    pub(super) partial_fixes: Vec<PartialFix>,
    pub(super) has_slow_fix: bool,
}

enum Validation {
    Valid,
    /// It fixed the failing case, and passed this many in all.
    Partial(usize),
    TimedOut,
    Invalid,
}

/// A batch, with each mutant's score on the first `checked` cases and then on the step test.
struct Screened {
    batch: MutantBatch,
    scores: Vec<(usize, Score)>,
    checked: usize,
}

impl<'a> Validator<'a> {
    /// `None` if the solution is too slow in a way that counting steps cannot see.
    pub(super) fn new(
        suite: TestSuite<'a>,
        builder: &'a Builder,
        source: &'a str,
        base: &'a str,
        failure: &Failure,
    ) -> Result<Option<Self>> {
        let (file, step_test) = (builder.parse(base), StepTest::new(suite.problem));
        let features = Features::of(&file);
        let is_too_slow = failure.is_too_slow();
        let speed = match is_too_slow {
            true if !is_superlinear(builder, base, &step_test)? => return Ok(None),
            true => SpeedRule::IsTheBug,
            false if features.has_table() || features.has_hash() => SpeedRule::Refused,
            false => SpeedRule::Allowed,
        };
        Ok(Some(Self {
            builder,
            base,
            source,
            suite,
            step_test,
            speed,
            has_sanitizers: failure.verdict.kind() == VerdictKind::RuntimeError,
            counterexamples: failure
                .case
                .iter()
                .filter(|_| !is_too_slow)
                .cloned()
                .collect(),
            regression_runs: 0,
            full_runs: 0,
            kept: Vec::new(),
        }))
    }

    pub(super) fn is_too_slow(&self) -> bool {
        self.speed == SpeedRule::IsTheBug
    }

    /// Stops at the first mutant that is valid, or when the work allowed is done.
    pub(super) fn validate(&mut self, mutants: &[Mutant]) -> Result<Findings> {
        let mut findings = Findings::default();
        let (mut waiting, mut superlinear) = (mutants, Vec::new());
        let mut round_size =
            BATCHES_PER_ROUND * self.builder.language.batch_size / FIRST_ROUND_DIVISOR;
        while !waiting.is_empty() && self.has_work_left() {
            (self.suite.progress)(&message!(
                progress_trying,
                tried = mutants.len() - waiting.len(),
                all = mutants.len()
            ));
            let (round, rest) = waiting.split_at(round_size.min(waiting.len()));
            let batches = Vec::from_iter(round.chunks(round.len().div_ceil(BATCHES_PER_ROUND)));
            for (mutants, screened) in batches
                .iter()
                .zip(in_parallel(&batches, |batch| self.screen(batch))?)
            {
                let Some(screened) = screened else { continue };
                for (index, score) in &screened.scores {
                    let mutant = &mutants[*index];
                    if self.speed != SpeedRule::Allowed
                        && self
                            .step_test
                            .is_superlinear(score.steps.get(screened.checked..).unwrap_or_default())
                    {
                        superlinear.push(mutant.clone());
                        continue;
                    }
                    match self.validate_screened(mutant, &screened, *index, score)? {
                        Validation::Valid => {
                            return Ok(Findings {
                                repair: Some(mutant.clone()),
                                ..findings
                            });
                        }
                        Validation::Partial(passed) => findings.partial_fixes.push(PartialFix {
                            mutant: mutant.clone(),
                            passed,
                        }),
                        Validation::TimedOut => findings.has_slow_fix = true,
                        Validation::Invalid => {}
                    }
                }
                if self.kept.len() < KEPT_BATCHES {
                    self.kept.push((mutants.to_vec(), screened.batch));
                }
            }
            (waiting, round_size) = (rest, BATCHES_PER_ROUND * self.builder.language.batch_size);
        }
        // A slow fix is fair after all, if the user's own solution is as slow.
        if self.speed == SpeedRule::Refused
            && !superlinear.is_empty()
            && is_superlinear(self.builder, self.base, &self.step_test)?
        {
            self.speed = SpeedRule::Allowed;
            let later = self.validate(&superlinear)?;
            findings.repair = later.repair;
            findings.has_slow_fix |= later.has_slow_fix;
        }
        Ok(findings)
    }

    /// The shortest failing case may show two bugs at once, so that no one mutation fixes it. These
    /// mutants fix a typical failure instead, and still pass what passed.
    pub(super) fn fixes_of_other_failures(
        &self,
        original: &dyn Executor,
    ) -> Result<Vec<PartialFix>> {
        let (mut passing, mut failing) = (Vec::new(), Vec::new());
        for (case, verdict) in self.suite.classify(original, CLASSIFIED_CASES)? {
            if verdict == Verdict::Accepted {
                &mut passing
            } else {
                &mut failing
            }
            .push(case);
        }
        let passing = Vec::from_iter(
            passing
                .iter()
                .copied()
                .step_by(CLASSIFIED_CASES / SCREENING_CASES),
        );
        let typical = (1..=OTHER_FAILURES)
            .filter_map(|part| failing.get(part * failing.len() / (OTHER_FAILURES + 1)));
        let fixes_in = |(mutants, batch): &(Vec<Mutant>, MutantBatch)| -> Result<Vec<PartialFix>> {
            let mut fixes = Vec::new();
            for failed in typical.clone() {
                // The other failures come last, so that the count tells which mutant fixes most.
                let cases = [failed]
                    .into_iter()
                    .chain(&passing)
                    .chain(failing.iter().rev().take(SCREENING_CASES));
                let scores =
                    batch.run_all(&Vec::from_iter(cases.map(|case| batch.limited(case))))?;
                let fixed = scores
                    .into_iter()
                    .filter(|(_, score)| score.passed() > passing.len());
                fixes.extend(fixed.map(|(index, score)| PartialFix {
                    mutant: mutants[index].clone(),
                    passed: score.passed(),
                }));
            }
            Ok(fixes)
        };
        let mut fixes = Vec::new();
        for round in self.kept.chunks(BATCHES_PER_ROUND) {
            fixes.extend(in_parallel(round, fixes_in)?.into_iter().flatten());
        }
        Ok(fixes)
    }

    fn has_work_left(&self) -> bool {
        self.regression_runs < MOST_REGRESSION_RUNS && self.full_runs < MOST_FULL_RUNS
    }

    fn screen(&self, mutants: &[Mutant]) -> Result<Option<Screened>> {
        let files = Vec::from_iter(
            mutants
                .iter()
                .map(|mutant| self.builder.parse(mutant.apply(self.base))),
        );
        let Some(batch) =
            MutantBatch::build(self.builder, &Vec::from_iter(&files), self.has_sanitizers)?
        else {
            return Ok(None);
        };
        // A counterexample dismisses the most mutants, but a long one takes long to do so.
        let (short, long): (Vec<_>, Vec<_>) = self
            .counterexamples
            .iter()
            .partition(|case| case.scale() < Scale::Long);
        let mut cases = Vec::from_iter(
            [short, self.suite.sample(SCREENING_CASES), long]
                .concat()
                .into_iter()
                .map(|case| batch.limited(case)),
        );
        let checked = cases.len();
        cases.extend(
            self.step_test
                .cases()
                .filter(|_| self.speed != SpeedRule::Allowed),
        );
        let scores = batch.run_all(&cases)?;
        Ok(Some(Screened {
            batch,
            scores,
            checked,
        }))
    }

    /// The stages after screening.
    fn validate_screened(
        &mut self,
        mutant: &Mutant,
        screened: &Screened,
        index: usize,
        score: &Score,
    ) -> Result<Validation> {
        if score.passed() < screened.checked || !self.has_work_left() {
            return Ok(if score.passed() > 0 {
                Validation::Partial(score.passed())
            } else {
                Validation::Invalid
            });
        }
        self.regression_runs += 1;
        let cases = Vec::from_iter(
            self.counterexamples
                .iter()
                .chain(self.suite.sample(REGRESSION_CASES)),
        );
        let passed = screened
            .batch
            .run_one(
                &Vec::from_iter(cases.iter().map(|case| screened.batch.limited(case))),
                index,
            )?
            .passed();
        let Some(&failed) = cases.get(passed) else {
            return self.judge_in_full(mutant, screened.checked + passed);
        };
        if passed >= self.counterexamples.len() {
            self.counterexamples.push(failed.clone());
        }
        Ok(Validation::Partial(screened.checked + passed))
    }

    fn judge_in_full(&mut self, mutant: &Mutant, passed_so_far: usize) -> Result<Validation> {
        (self.suite.progress)(&message!(progress_checking));
        self.full_runs += 1;
        let file = self.builder.parse(mutant.apply(self.source));
        let result = Solution::compile_with(self.builder, file, BuildProfile::AsLeetCode)?.run(
            TestSuite {
                progress: &|_| {},
                ..self.suite
            },
        )?;
        Ok(
            match result.failed_at().map(|index| &self.suite.cases[index]) {
                _ if result.is_accepted() => Validation::Valid,
                Some(case)
                    if result.verdict.kind() == VerdictKind::TimeLimit
                        && case.scale() >= Scale::Long =>
                {
                    self.full_runs += TIMEOUT_COST - 1;
                    Validation::TimedOut
                }
                Some(case) => {
                    self.counterexamples.push(case.clone());
                    Validation::Partial(passed_so_far)
                }
                None => Validation::Invalid,
            },
        )
    }
}

fn in_parallel<T: Sync, R: Send>(
    items: &[T],
    work: impl Fn(&T) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    thread::scope(|scope| {
        let threads = Vec::from_iter(items.iter().map(|item| scope.spawn(|| work(item))));
        threads
            .into_iter()
            .map(|thread| thread.join().expect("screening does not panic"))
            .collect()
    })
}

/// False also if the steps cannot be counted.
fn is_superlinear(builder: &Builder, source: &str, step_test: &StepTest) -> Result<bool> {
    let Some(batch) = MutantBatch::of_one(builder, &builder.parse(source))? else {
        return Ok(false);
    };
    Ok(step_test.is_superlinear(&batch.run_one(&Vec::from_iter(step_test.cases()), 0)?.steps))
}
