//! Searches the small edits of a wrong solution for one that passes.
//!
//! An edit must get through three sieves: a few hundred short cases, then some thousands, and then
//! the whole judgement that the user's own file gets. Edits go in order of their cost, so the first
//! to pass is the likeliest.

use std::thread;
use std::time::Instant;

use anyhow::Result;
use kmp_code::edits::{self, Edit};
use kmp_code::{Code, Feature};

use crate::analyze::complexity::{self, Class};
use crate::analyze::failure_patterns;
use crate::compile::builder::Builder;
use crate::compile::context::BuildProfile;
use crate::preprocess;
use crate::report::{Failure, Repair, Search, TimeoutCause};
use crate::run::mutant_batch::MutantBatch;
use crate::run::process::PastDeadline;
use crate::run::program::{Executor, UNTIMED};
use crate::run::test_suite::TestSuite;
use crate::run::verdict::Verdict;
use kmp_problems::Case;

const SIEVES: [usize; 2] = [240, 12_000];
/// How many of the edits that get furthest are given a second edit.
const MOST_PROMISING: usize = 6;
/// A second edit is one of the common kinds.
const DEAREST_SECOND: u32 = 18;
const SLOW_SIZE: usize = 2000;
const MOST_THREADS: usize = 4;

/// One edit, or two in turn.
type Candidate = Vec<Edit>;

pub struct Searcher<'a> {
    suite: TestSuite<'a>,
    builder: Builder<'a>,
    /// The user's text, and the same as it is built. They have the same length.
    sources: [&'a str; 2],
    original: &'a (dyn Executor + Sync),
    is_checked: bool,
    /// The failing case, and then each on which an edit fell at the last sieve.
    hard_cases: Vec<Case>,
    /// `None` unless the method is meant to be linear.
    slow_cases: Option<Vec<Case>>,
    original_is_slow: Option<bool>,
    /// It failed only on the slow cases. That is fine if the user's method is slow too.
    first_slow_one: Option<Candidate>,
    tried: usize,
    met_a_slow_one: bool,
    /// Edits that mend the failing case, with how many cases they pass.
    promising: Vec<(usize, Candidate)>,
}

pub fn search(
    suite: TestSuite,
    builder: Builder,
    sources: [&str; 2],
    original: &(dyn Executor + Sync),
    failure: &Failure,
) -> Result<Search> {
    let mut searcher = Searcher {
        suite: TestSuite {
            progress: &|_| {},
            ..suite
        },
        builder,
        sources,
        original,
        is_checked: matches!(failure.fault, Verdict::Crash { .. }),
        hard_cases: match failure.timeout_cause {
            Some(TimeoutCause::TooSlow) => slow_cases(suite),
            _ => failure.case.iter().cloned().collect(),
        },
        slow_cases: is_meant_to_be_linear(&Code::read(sources[1], builder.language.dialect))
            .then(|| slow_cases(suite)),
        original_is_slow: None,
        first_slow_one: None,
        tried: 0,
        met_a_slow_one: false,
        promising: Vec::new(),
    };
    match searcher.one_edit_then_two(suite.progress) {
        Ok(Some(candidate)) => return Ok(Search::Found(describe(sources[0], &candidate))),
        Err(error) if !error.is::<PastDeadline>() => return Err(error),
        _ => {}
    }
    let wrong = if matches!(failure.fault, Verdict::Wrong(_)) {
        suite.sample_failures(original)?
    } else {
        Vec::new()
    };
    let Searcher {
        tried,
        met_a_slow_one,
        ..
    } = searcher;
    Ok(Search::Nothing {
        tried,
        met_a_slow_one,
        common: failure_patterns::describe(builder.signature, &wrong),
    })
}

/// A table or a hash is there to make a solution linear, and an edit must not just bypass it.
pub fn is_meant_to_be_linear(code: &Code) -> bool {
    code.shows(Feature::Table) || code.shows(Feature::Hash)
}

/// Worst cases on which a quadratic method runs out of fuel.
fn slow_cases(suite: TestSuite) -> Vec<Case> {
    let inputs = suite
        .problem
        .worst_cases(SLOW_SIZE)
        .into_iter()
        .filter(|input| suite.problem.allows(input));
    inputs.map(|input| suite.problem.case(&input, "")).collect()
}

fn applied(source: &str, candidate: &[Edit]) -> String {
    candidate
        .iter()
        .fold(source.into(), |source, edit| edit.apply(&source))
}

fn describe(source: &str, candidate: &[Edit]) -> Repair {
    let first = &candidate[0];
    let added = first.apply(source).lines().count() as isize - source.lines().count() as isize;
    let line = |edit: &Edit| {
        if edit.line > first.line {
            edit.line.saturating_add_signed(-added).max(first.line)
        } else {
            edit.line
        }
    };
    let mut slips = Vec::from_iter(candidate.iter().map(|edit| (line(edit), edit.slip)));
    slips.sort_unstable();
    Repair {
        slips,
        source: applied(source, candidate),
    }
}

impl Searcher<'_> {
    fn edits_of(&self, source: &str) -> Vec<Edit> {
        let names = preprocess::method_names(self.builder.signature);
        edits::all(
            &Code::read(source, self.builder.language.dialect),
            &names.each_ref().map(String::as_str),
        )
    }

    fn one_edit_then_two(&mut self, progress: &dyn Fn(&str)) -> Result<Option<Candidate>> {
        let singles = Vec::from_iter(
            self.edits_of(self.sources[1])
                .into_iter()
                .map(|edit| vec![edit]),
        );
        let half_time = self.builder.deadline.map(|deadline| {
            Instant::now() + deadline.saturating_duration_since(Instant::now()) / 2
        });
        let mut rest = &singles[..];
        // The rarest edits wait, if time is short, until those that show promise have had a second.
        while !rest.is_empty()
            && (self.promising.is_empty() || half_time.is_none_or(|half| Instant::now() < half))
        {
            if let Some(found) = self.round(&mut rest, progress)? {
                return Ok(Some(found));
            }
        }

        if let Some(slow) = self.first_slow_one.take()
            && self.is_original_slow()?
            && self.passes_everything(&slow)?
        {
            return Ok(Some(slow));
        }

        let mut promising = std::mem::take(&mut self.promising);
        promising.sort_by_key(|(passed, _)| std::cmp::Reverse(*passed));
        // Edits that get exactly as far are mostly one idea in several spellings.
        let ideas = promising
            .chunk_by(|a, b| a.0 == b.0)
            .flat_map(|alike| alike.iter().take(2));
        let mut pairs = Vec::new();
        for (rank, (_, first)) in ideas.take(MOST_PROMISING).enumerate() {
            let seconds = self
                .edits_of(&applied(self.sources[1], first))
                .into_iter()
                .filter(|edit| edit.cost <= DEAREST_SECOND);
            pairs.extend(seconds.map(|second| {
                (
                    first[0].cost + second.cost + 2 * rank as u32,
                    vec![first[0].clone(), second],
                )
            }));
        }
        pairs.sort_by_key(|(cost, _)| *cost);
        let later = Vec::from_iter(
            pairs
                .into_iter()
                .map(|(_, pair)| pair)
                .chain(rest.iter().cloned()),
        );
        let mut rest = &later[..];
        while !rest.is_empty() {
            if let Some(found) = self.round(&mut rest, progress)? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// Tries one batch of the waiting candidates on each thread.
    fn round(
        &mut self,
        waiting: &mut &[Candidate],
        progress: &dyn Fn(&str),
    ) -> Result<Option<Candidate>> {
        let threads = thread::available_parallelism()
            .map_or(1, usize::from)
            .min(MOST_THREADS);
        // The first round is smaller, since it is nearly always enough.
        let batch = self.builder.language.batch / if self.tried == 0 { 2 } else { 1 };
        let now;
        (now, *waiting) = waiting.split_at(waiting.len().min(threads * batch));
        progress(&format!("Trying small changes: {} so far", self.tried));

        let hard_cases = self.hard_cases.clone();
        // A hard case dismisses the most edits, but a long one takes long to do so.
        let (short, long): (Vec<_>, Vec<_>) = hard_cases
            .iter()
            .partition(|case| case.line.len() <= UNTIMED);
        let cases = [&short[..], &self.suite.sample(SIEVES[0]), &long].concat();
        let sieve = |batch: &[Candidate]| -> Result<_> {
            let sources = Vec::from_iter(
                batch
                    .iter()
                    .map(|candidate| applied(self.sources[1], candidate)),
            );
            let trial = MutantBatch::of(&self.builder, &sources, self.is_checked)?;
            let scores = trial
                .as_ref()
                .map(|trial| trial.run(&cases, 0..batch.len()))
                .transpose()?;
            Ok(trial.zip(scores))
        };
        let batches = Vec::from_iter(now.chunks(now.len().div_ceil(threads)));
        let results = thread::scope(|scope| {
            let running = Vec::from_iter(batches.iter().map(|batch| scope.spawn(|| sieve(batch))));
            running
                .into_iter()
                .map(|thread| thread.join().expect("a trial does not panic"))
                .collect::<Result<Vec<_>>>()
        })?;
        self.tried += now.len();

        for (batch, (trial, scores)) in batches
            .iter()
            .zip(results)
            .filter_map(|(batch, result)| Some((batch, result?)))
        {
            for (index, mut score) in scores {
                if score.passed == cases.len() {
                    let mut wider =
                        Vec::from_iter(self.hard_cases.iter().chain(self.suite.sample(SIEVES[1])));
                    let enough_to_be_right = wider.len();
                    wider.extend(self.slow_cases.iter().flatten());
                    let passed = trial
                        .run(&wider, index..index + 1)?
                        .first()
                        .map_or(0, |(_, score)| score.passed);
                    score.passed += passed;
                    if passed == wider.len() {
                        progress("Checking a change on every case");
                        if self.passes_everything(&batch[index])? {
                            return Ok(Some(batch[index].clone()));
                        }
                    } else if passed >= enough_to_be_right {
                        self.first_slow_one
                            .get_or_insert_with(|| batch[index].clone());
                        continue;
                    }
                }
                if (1..=score.passed).contains(&short.len()) && batch[index].len() == 1 {
                    self.promising
                        .push((score.passed - short.len(), batch[index].clone()));
                }
            }
        }
        Ok(None)
    }

    fn is_original_slow(&mut self) -> Result<bool> {
        if self.original_is_slow.is_none() {
            let growth =
                complexity::measure(self.suite.problem, self.original, self.suite.limits(), true)?;
            self.original_is_slow = Some(growth.class == Class::Superlinear);
        }
        Ok(self.original_is_slow == Some(true))
    }

    fn passes_everything(&mut self, candidate: &[Edit]) -> Result<bool> {
        let build = self.builder.build(
            &[applied(self.sources[1], candidate)],
            BuildProfile::AsLeetCode,
        )?;
        let Ok(program) = &build.program else {
            return Ok(false);
        };
        if self.slow_cases.is_some() {
            let growth =
                complexity::measure(self.suite.problem, program, self.suite.limits(), true)?;
            if growth.class != Class::Linear
                && growth.evidence.is_some()
                && !self.is_original_slow()?
            {
                return Ok(false);
            }
        }
        let ending = self.suite.run(program, 0)?;
        if let Some(fault) = ending.fault {
            let case = ending.at.map(|index| &self.suite.cases[index]);
            if fault.verdict() == "time-limit" && case.is_some_and(|case| case.line.len() > UNTIMED)
            {
                self.met_a_slow_one = true;
            } else {
                self.hard_cases.extend(case.cloned());
            }
            return Ok(false);
        }
        Ok(true)
    }
}
