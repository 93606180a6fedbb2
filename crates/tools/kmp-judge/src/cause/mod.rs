//! Finds the first thing that goes wrong in a solution, in its own variables.
//!
//! Each kind of cause is a file here. It guesses what a variable or a helper is for, keeps the guess
//! only on the [`evidence`] of runs that pass, and then looks for where a failing run departs from it.

mod bounds;
mod call;
mod candidate;
mod convention;
pub(crate) mod cursor;
pub(crate) mod endless;
mod evidence;
mod finding;
mod hot_line;
mod intermediate;
mod invariant;
pub(crate) mod scan;
mod serialization;
mod state;
mod table;
mod uncompared;
mod unread;
pub(crate) mod words;

use std::ptr;

use anyhow::Result;
use cursor::Cursor;
pub use finding::{Cause, CauseKind};
pub(crate) use finding::{Finding, Findings};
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

#[derive(Default)]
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

/// With no `failure`, the solution is accepted but superlinear.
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
    let failure = failure.filter(|failure| !failure.is_too_slow());
    let detail = failure.map_or(Detail::Work, |_| Detail::Everything);
    let Some(entry) = builder.entry_point(&file) else {
        return Ok(Explanation::default());
    };
    let Some(recorder) = Recorder::build(builder, entry.function, detail).await? else {
        return Ok(Explanation::default());
    };
    let Some(failure) = failure else {
        return Ok(Explanation {
            cause: hot_line::find(suite.problem, &recorder).await?,
            right: Vec::new(),
        });
    };
    let Some(case) = &failure.case else {
        return Ok(Explanation::default());
    };
    if let Some(cause) = state::find(suite, &recorder, failure, case).await? {
        return Ok(Explanation {
            cause: Some(cause),
            right: Vec::new(),
        });
    }
    // Runs that share a process tell nothing of a solution that keeps something between them.
    if failure.passes_alone {
        return Ok(Explanation::default());
    }
    let sample = Sample::record(suite, program, &recorder, (case, &failure.verdict)).await?;
    let Findings { wrong, right } = examine(&sample, &Cursor::all(&sample)).await?;
    let cause = first(&sample, wrong).map(|finding| told(&sample, finding));
    // What is right on the subject may be what is wrong on the other input.
    let is_on_the_subject = cause
        .as_ref()
        .is_none_or(|(_, is_on_the_subject)| *is_on_the_subject);
    let right = right
        .into_iter()
        .filter(|_| is_on_the_subject)
        .map(|(_, sentence)| sentence)
        .collect();
    Ok(Explanation {
        cause: cause.map(|(cause, _)| cause),
        right,
    })
}

/// The kinds come in the order in which they are preferred.
pub(crate) async fn examine<'a>(
    sample: &'a Sample<'a>,
    cursors: &[Cursor<'a>],
) -> Result<Findings<'a>> {
    let mut findings = Findings::default();
    table::examine(sample, &mut findings).await?;
    invariant::examine(sample, cursors, &mut findings);
    call::examine(sample, &mut findings);
    serialization::examine(sample, &mut findings);
    intermediate::examine(sample, &mut findings);
    bounds::examine(sample, &mut findings);
    endless::examine(sample, &mut findings);
    candidate::examine(sample, cursors, &mut findings);
    uncompared::examine(sample, &mut findings);
    unread::examine(sample, &mut findings);
    Ok(findings)
}

/// The preferred finding on the first run that has any.
pub(crate) fn first<'a>(sample: &Sample, findings: Vec<Finding<'a>>) -> Option<Finding<'a>> {
    let rank = |finding: &Finding| {
        sample
            .suspects()
            .position(|run| ptr::eq(&run.case, &finding.run.case))
    };
    findings.into_iter().min_by_key(rank)
}

/// The cause, and whether it is about the input that the report shows.
fn told(sample: &Sample, Finding { run, mut cause, .. }: Finding) -> (Cause, bool) {
    let is_the_subject = sample
        .subject
        .as_ref()
        .is_some_and(|subject| subject.case.line == run.case.line);
    if !is_the_subject {
        let input = compact::input(&sample.problem.signature, &run.input);
        cause.text = message!(cause_on_another_input, input, cause = cause.text);
    }
    (cause, is_the_subject)
}
