//! Steps through the learner's own code on one input. `steps` turns its execution into a trace.

mod stage;
mod steps;

use std::slice;

use anyhow::{Context, Result, bail, ensure};
use kmp_code::instrument::Detail;
use kmp_messages::{Message, id, message};
use kmp_problems::Clues;
use kmp_trace::{Code, Trace};
use kmp_values::Value;

use crate::cause::detectors;
use crate::cause::evidence::Evidence;
use crate::compile::builder::Builder;
use crate::compile::solution::{Solution, Tested};
use crate::host::Host;
use crate::pipeline::Submission;
use crate::preprocess::workarounds::without_tests;
use crate::record::recorder::Recorder;
use crate::record::sample::Sample;
use crate::run::test_suite::{Progress, TestSuite};
use crate::sources::BuildProfile;

const CANNOT_WATCH: Message = id::cannot_be_watched;

/// `path` is what the file is called in the views.
pub async fn trace(
    host: &dyn Host,
    submission: &Submission<'_>,
    path: &str,
    input: &[Value],
    progress: Progress<'_>,
) -> Result<Trace> {
    let &Submission {
        problem,
        language,
        source,
        time_limit,
        ..
    } = submission;
    kmp_trace::check_length(input)?;
    ensure!(
        problem.allows(input),
        message!(trace_outside_limits, limits = problem.limits())
    );
    progress(&message!(progress_compiling));
    let builder = Builder::new(host, language, &problem.signature, source);
    let (solution, loaded) =
        Solution::compile(&builder, language.parse(source), BuildProfile::Verdict).await?;
    let case = problem.case(input, id::group_own_cases);
    let alone = TestSuite::new(problem, slice::from_ref(&case), time_limit, progress);
    let Tested {
        result, program, ..
    } = solution.test(loaded, alone).await?;
    if let Some(errors) = solution.compile_error(&result.verdict).await? {
        bail!(message!(
            trace_does_not_compile,
            path,
            errors = errors.replace(&language.file_name(), path)
        ));
    }
    let program = program.context(message!(trace_does_not_load, path))?;

    progress(&message!(progress_watching));
    let file = builder.language.parse(without_tests(
        builder.entry_point(&solution.file).context(CANNOT_WATCH)?,
    ));
    let entry = builder.entry_point(&file).context(CANNOT_WATCH)?;
    let recorder = Recorder::build(&builder, entry.function, Detail::Everything)
        .await?
        .context(CANNOT_WATCH)?;
    let cases = problem.cases(&Clues::default(), &[]);
    let mut sample = Sample::record(
        TestSuite {
            cases: &cases,
            ..alone
        },
        &*program,
        &recorder,
        (&case, &result.verdict),
    )
    .await?;
    sample.allows_other_inputs = false;

    // A run that is cut short, or that reads memory which it never set, is still worth watching.
    let inexact_run = match sample.subject {
        Some(_) => None,
        None => sample.runs_of(&[(&case, &result.verdict)]).await?.pop(),
    };
    let run = sample
        .subject
        .as_ref()
        .or(inexact_run.as_ref())
        .filter(|run| !run.execution.events.is_empty())
        .context(CANNOT_WATCH)?;
    let evidence = Evidence::gather(&sample).await?;
    let finding = detectors::first_finding(&evidence);
    let mut trace = Trace {
        title: message!(
            trace_title,
            title = problem.numbered_title(),
            name = kmp_values::text::visible(path)
        ),
        input: problem.signature.describe(input),
        is_of_own_code: true,
        ..Trace::default()
    };
    steps::narrate(
        &mut trace,
        Code {
            path: path.into(),
            source: source.into(),
        },
        run,
        &evidence.roles.cursors,
        finding.as_ref(),
    );
    Ok(trace)
}
