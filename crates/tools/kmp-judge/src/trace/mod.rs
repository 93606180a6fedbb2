//! Steps through the learner's own code on one input. `steps` turns its execution into a trace.

mod stage;
mod steps;

use std::slice;

use anyhow::{Context, Result, bail, ensure};
use kmp_code::instrument::Detail;
use kmp_messages::{Message, id, message};
use kmp_problems::Hashes;
use kmp_trace::{Code, Trace};
use kmp_values::Value;

use crate::cause::{self, cursor::Cursor};
use crate::compile::builder::Builder;
use crate::compile::solution::Solution;
use crate::pipeline::Submission;
use crate::preprocess::workarounds::without_tests;
use crate::record::recorder::Recorder;
use crate::record::sample::Sample;
use crate::run::executor::Executor;
use crate::run::test_suite::{Progress, TestSuite};

const CANNOT_WATCH: Message = id::cannot_be_watched;

/// `path` is what the file is called in the views.
pub fn trace(
    submission: &Submission,
    path: &str,
    input: &[Value],
    progress: Progress,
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
    let builder = Builder::new(language, &problem.signature, source)?;
    let mut solution = Solution::compile(&builder, builder.parse(source))?;
    let case = problem.case(input, id::group_own_cases);
    let alone = TestSuite {
        problem,
        cases: slice::from_ref(&case),
        time_limit,
        progress,
    };
    let result = solution.run(alone)?;
    if let Some(errors) = solution.compile_error(&result.verdict)? {
        bail!(message!(
            trace_does_not_compile,
            path,
            errors = errors.replace(&language.file_name(), path)
        ));
    }
    ensure!(result.at.is_some(), message!(trace_does_not_load, path));

    progress(&message!(progress_watching));
    let file = builder.parse(without_tests(
        builder.entry_point(&solution.file).context(CANNOT_WATCH)?,
    ));
    let entry = builder.entry_point(&file).context(CANNOT_WATCH)?;
    let recorder =
        Recorder::build(&builder, entry.function, Detail::Everything)?.context(CANNOT_WATCH)?;
    let program: &dyn Executor = solution.program().context(CANNOT_WATCH)?;
    let cases = problem.cases(&Hashes::default(), &[]);
    let mut sample = Sample::record(
        TestSuite {
            cases: &cases,
            ..alone
        },
        program,
        &recorder,
        (&case, &result.verdict),
    )?;
    sample.allows_other_inputs = false;

    // A run that is cut short, or that reads memory which it never set, is still worth watching.
    let unfaithful = match sample.subject {
        Some(_) => None,
        None => sample.runs_of(&[(&case, &result.verdict)])?.pop(),
    };
    let run = sample
        .subject
        .as_ref()
        .or(unfaithful.as_ref())
        .filter(|run| !run.execution.events.is_empty())
        .context(CANNOT_WATCH)?;
    let cursors = Cursor::all(&sample);
    let finding = cause::first(&sample, cause::examine(&sample, &cursors)?.wrong);
    let mut trace = Trace {
        title: message!(
            trace_title,
            number = problem.number,
            title = problem.title,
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
        &cursors,
        finding.as_ref(),
    );
    Ok(trace)
}
