//! Finds what goes wrong in a solution, in its own variables. It has three steps:
//!
//! 1. `roles` infers what each variable and helper is for, from the runs that pass;
//! 2. `experiments` runs the solution again, where a recording cannot settle a question;
//! 3. `detectors` each look for one way in which a failing run departs from that.
//!
//! Where none does, `answer` tells how the wrong answer came about. `formula` guesses at a repair.

mod answer;
pub(crate) mod detectors;
pub(crate) mod evidence;
mod experiments;
pub(crate) mod finding;
mod formula;
pub(crate) mod roles;
mod steps;
pub(crate) mod words;

use anyhow::Result;
use evidence::Evidence;
use finding::{Blame, Finding};
use kmp_code::instrument::Detail;
use kmp_code::mutate::Mutation;
use kmp_messages::{message, sentences};
use kmp_problems::Case;

use crate::analyze::failure::Failure;
use crate::analyze::growth;
use crate::compile::solution::Solution;
use crate::host::Program;
use crate::preprocess::workarounds::without_tests;
use crate::record::recorder::Recorder;
use crate::record::sample::Sample;
use crate::run::test_suite::TestSuite;
use crate::verdict::Verdict;

/// The kind of the cause that `answer` gives.
const ANSWER: &str = "answer";

#[derive(Debug)]
pub struct Cause {
    /// Its detector's name, which is promised to scripts.
    pub kind: &'static str,
    pub line: usize,
    pub text: String,
}

impl Cause {
    /// Whether it says only what the solution fails to do. The bug may be on any line before.
    pub(crate) fn is_a_symptom(&self) -> bool {
        [ANSWER, "untried", "rejected", "unread"].contains(&self.kind)
    }
}

#[derive(Debug, Default)]
pub struct Explanation {
    pub cause: Option<Cause>,
    /// Sentences on what was checked, and is right.
    pub right: Vec<String>,
}

impl Explanation {
    pub fn text(&self) -> String {
        let cause = self.cause.iter().map(|cause| &cause.text);
        // What was found right comes before an answer's origin, since it narrows that down.
        match self
            .cause
            .as_ref()
            .is_some_and(|cause| cause.kind == ANSWER)
        {
            true => sentences(self.right.iter().chain(cause)),
            false => sentences(cause.chain(&self.right)),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.cause.is_none() && self.right.is_empty()
    }
}

/// All that watching a solution has shown.
#[derive(Default)]
pub(crate) struct Observed {
    pub(crate) explanation: Explanation,
    /// The case that the cause is told on, with its verdict, if that is not the failure's own.
    pub(crate) better_case: Option<(Case, Verdict)>,
    /// Changes that would give the right answer in every run that was watched.
    pub(crate) formulas: Vec<Mutation>,
}

/// With no `failure`, the solution is right but slow.
pub(crate) async fn explain(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    program: &dyn Program,
    failure: Option<&Failure>,
) -> Result<Observed> {
    (suite.progress)(&message!(progress_watching));
    let builder = solution.builder;
    let Some(file) = builder
        .entry_point(&solution.file)
        .map(|entry| builder.language.parse(without_tests(entry)))
    else {
        return Ok(Observed::default());
    };
    let Some(entry) = builder.entry_point(&file) else {
        return Ok(Observed::default());
    };
    // A solution that is right but too slow is explained as a superlinear one is.
    let failure = failure.filter(|failure| !failure.is_too_slow());
    let detail = failure.map_or(Detail::Work, |_| Detail::Everything);
    let Some(recorder) = Recorder::build(builder, entry.function, detail).await? else {
        return Ok(Observed::default());
    };
    match failure.and_then(|failure| Some((failure, failure.case.as_ref()?))) {
        None => of_slowness(suite, solution, &recorder).await,
        Some((failure, case)) if failure.passes_alone => {
            of_state(suite, &recorder, failure, case).await
        }
        Some((failure, case)) => {
            let subject = (case, &failure.verdict);
            let mut sample = Sample::record(suite, program, &recorder, subject).await?;
            let is_unrepeatable = sample.subject.is_none() && sample.failing.is_empty();
            if is_unrepeatable && file.config().templates.leaves_memory_unset {
                return of_state(suite, &recorder, failure, case).await;
            }
            // The other failing runs are wrong answers, and the verdict has been given.
            sample.allows_other_inputs = failure.verdict.wrong_answer().is_some();
            let evidence = Evidence::gather(&sample).await?;
            Ok(Observed {
                formulas: formula::guesses(&sample),
                ..conclude(&evidence)
            })
        }
    }
}

async fn of_slowness(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    recorder: &Recorder<'_>,
) -> Result<Observed> {
    let mut found = experiments::growth::heaviest_run(suite, recorder).await?;
    if found.is_none() && suite.slow_families.is_empty() {
        // It met the time limit before any search for its slow families.
        let slow_families = &growth::slow_families(suite.problem, solution).await?;
        let suite = TestSuite {
            slow_families,
            ..suite
        };
        found = experiments::growth::heaviest_run(suite, recorder).await?;
    }
    Ok(found.map_or_else(Observed::default, |(run, workload)| {
        conclude(&Evidence {
            workload: Some(workload),
            ..Evidence::bare(&Sample::of_one(suite.problem, recorder, run))
        })
    }))
}

/// Runs that share a process tell nothing of a solution that keeps something between them, or that
/// reads whatever is in memory.
async fn of_state(
    suite: TestSuite<'_>,
    recorder: &Recorder<'_>,
    failure: &Failure,
    case: &Case,
) -> Result<Observed> {
    let found = experiments::isolation::both_runs(suite, recorder, failure, case).await?;
    Ok(found.map_or_else(Observed::default, |(run, alone)| {
        conclude(&Evidence {
            depends_on_earlier_cases: true,
            alone,
            ..Evidence::bare(&Sample::of_one(suite.problem, recorder, run))
        })
    }))
}

fn conclude(evidence: &Evidence) -> Observed {
    let (sample, mut observed) = (evidence.sample, Observed::default());
    let origin = || {
        let run = sample
            .suspects()
            .next()
            .filter(|_| !evidence.depends_on_earlier_cases)?;
        let blame = answer::origin(sample, run)?;
        Some(Finding {
            kind: ANSWER,
            run,
            blame,
        })
    };
    observed.explanation.right = evidence.roles.correct.sentences();
    if let Some(Finding { kind, run, blame }) = detectors::first_finding(evidence).or_else(origin) {
        let Blame { line, text, .. } = blame;
        observed.explanation.cause = Some(Cause { kind, line, text });
        if sample
            .subject
            .as_ref()
            .is_none_or(|subject| subject.case.line != run.case.line)
        {
            observed.better_case = Some((run.case.clone(), run.verdict.clone()));
            // Those sentences are about the subject.
            observed.explanation.right.clear();
        }
    }
    observed
}
