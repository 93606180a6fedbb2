//! What does a solution keep from one case to the next? It runs the case after others, and alone.

use anyhow::Result;
use kmp_problems::{Case, Scale};

use crate::analyze::failure::Failure;
use crate::protocol::Input;
use crate::record::execution::Execution;
use crate::record::recorder::Recorder;
use crate::record::sample::{Run, STEPS_ALLOWED};
use crate::run::test_suite::TestSuite;

/// How many of the cases that came before are run again.
const MAX_EARLIER_CASES: usize = 200;

/// The run after others, and the one alone. Unless both end as they did without probes, there is only
/// the second, in the place of the first: memory that was never set differs from build to build.
pub(crate) async fn both_runs<'a>(
    suite: TestSuite<'_>,
    recorder: &Recorder<'a>,
    failure: &Failure,
    case: &Case,
) -> Result<Option<(Run<'a>, Option<Execution<'a>>)>> {
    if case.scale() > Scale::Short {
        return Ok(None);
    }
    let input = |line, expected| Input::new(line, expected).allowing(STEPS_ALLOWED);
    let actual = failure.verdict.wrong_answer();
    let earlier = &suite.cases[failure.passed.saturating_sub(MAX_EARLIER_CASES)..failure.passed];
    let mut inputs: Vec<_> = earlier.iter().map(|case| input(&case.line, None)).collect();
    inputs.push(input(&case.line, actual));
    let on_its_own = [input(&case.line, Some(&case.expected))];
    let alone = recorder.record(&on_its_own, &[]).await?.pop();
    let after = recorder
        .record(&inputs, &[])
        .await?
        .into_iter()
        .nth(earlier.len());
    let run = |execution| Run::new(suite.problem, case, &failure.verdict, execution);
    Ok(alone.map(|alone| match after {
        Some(after) if alone.is_complete && after.is_complete == actual.is_some() => {
            (run(after), Some(alone))
        }
        _ => (run(alone), None),
    }))
}
