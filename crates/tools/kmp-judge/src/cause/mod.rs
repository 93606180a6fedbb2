//! Finds what goes wrong in a solution, in its own variables. It has three steps:
//!
//! 1. `roles` infers what each variable and helper is for, from the runs that pass;
//! 2. `experiments` runs the solution again, where a recording cannot settle a question;
//! 3. `detectors` each look for one way in which a failing run departs from that.

pub(crate) mod detectors;
pub(crate) mod evidence;
mod experiments;
pub(crate) mod finding;
pub(crate) mod roles;
pub(crate) mod words;

use anyhow::Result;
use evidence::Evidence;
use finding::Finding;
use kmp_code::instrument::Detail;
use kmp_messages::{message, sentences};
use kmp_values::compact;

use crate::analyze::failure::Failure;
use crate::compile::solution::Solution;
use crate::host::Program;
use crate::preprocess::workarounds::without_tests;
use crate::record::recorder::Recorder;
use crate::record::sample::Sample;
use crate::run::test_suite::TestSuite;

#[derive(Debug)]
pub struct Cause {
    /// Its detector's name, which is promised to scripts.
    pub kind: &'static str,
    pub line: usize,
    pub text: String,
}

#[derive(Debug, Default)]
pub struct Explanation {
    pub cause: Option<Cause>,
    /// Sentences on what was checked, and is right.
    pub right: Vec<String>,
}

impl Explanation {
    pub fn text(&self) -> String {
        let right = sentences(&self.right);
        match &self.cause {
            Some(cause) => sentences([&cause.text, &right]),
            None => sentences([right, message!(look_at_the_rest)]),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.cause.is_none() && self.right.is_empty()
    }
}

/// With no `failure`, the solution is right but slow.
pub(crate) async fn explain(
    suite: TestSuite<'_>,
    solution: &Solution<'_>,
    program: &dyn Program,
    failure: Option<&Failure>,
) -> Result<Explanation> {
    (suite.progress)(&message!(progress_watching));
    let builder = solution.builder;
    let Some(file) = builder
        .entry_point(&solution.file)
        .map(|entry| builder.language.parse(without_tests(entry)))
    else {
        return Ok(Explanation::default());
    };
    let Some(entry) = builder.entry_point(&file) else {
        return Ok(Explanation::default());
    };
    // A solution that is right but too slow is explained as a superlinear one is.
    let failure = failure.filter(|failure| !failure.is_too_slow());
    let detail = failure.map_or(Detail::Work, |_| Detail::Everything);
    let Some(recorder) = Recorder::build(builder, entry.function, detail).await? else {
        return Ok(Explanation::default());
    };
    let only = |run| Sample {
        subject: Some(run),
        ..Sample::empty(suite.problem, &recorder)
    };
    let explanation = match failure.and_then(|failure| Some((failure, failure.case.as_ref()?))) {
        None => {
            let found = experiments::growth::heaviest_run(suite, &recorder).await?;
            found.map(|(run, workload)| {
                conclude(&Evidence {
                    workload: Some(workload),
                    ..Evidence::bare(&only(run))
                })
            })
        }
        // Runs that share a process tell nothing of a solution that keeps something between them.
        Some((failure, case)) if failure.passes_alone => {
            let found = experiments::isolation::both_runs(suite, &recorder, failure, case).await?;
            found.map(|(run, alone)| {
                conclude(&Evidence {
                    alone: Some(alone),
                    ..Evidence::bare(&only(run))
                })
            })
        }
        Some((failure, case)) => {
            let subject = (case, &failure.verdict);
            let sample = Sample::record(suite, program, &recorder, subject).await?;
            Some(conclude(&Evidence::gather(&sample).await?))
        }
    };
    Ok(explanation.unwrap_or_default())
}

fn conclude(evidence: &Evidence) -> Explanation {
    let (sample, mut right) = (evidence.sample, evidence.roles.correct.sentences());
    let cause = detectors::first_finding(evidence).map(|Finding { kind, run, blame }| {
        let mut text = blame.text;
        if sample
            .subject
            .as_ref()
            .is_none_or(|subject| subject.case.line != run.case.line)
        {
            let input = compact::input(&sample.problem.signature, &run.input);
            text = message!(cause_on_another_input, input, cause = text);
            // What is right on the subject may be what is wrong on the other input.
            right.clear();
        }
        Cause {
            kind,
            line: blame.line,
            text,
        }
    });
    Explanation { cause, right }
}
