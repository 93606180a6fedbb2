//! Runs a solution on the learner's own cases alone, to show what it answers and prints.

use std::slice;

use anyhow::Result;
use kmp_messages::{id, message};

use crate::analyze::failure::Failure;
use crate::compile::builder::Builder;
use crate::compile::faults::check_the_machine;
use crate::compile::solution::Solution;
use crate::host::Host;
use crate::note::{Note, NoteKind};
use crate::pipeline::Submission;
use crate::report::{self, Entry};
use crate::run::supervisor::RunResult;
use crate::run::test_suite::{Progress, TestSuite};
use crate::sources::BuildProfile;
use crate::verdict::VerdictKind;

/// Each case gets a `Verdict` of its own, and what follows one in a report. The cases may be outside
/// the problem's limits, if [`Problem::can_run`](kmp_problems::Problem::can_run) allows them.
pub async fn run_own_cases(
    host: &dyn Host,
    submission: &Submission<'_>,
    progress: Progress<'_>,
    emit: &dyn Fn(Entry),
) -> Result<()> {
    let &Submission {
        problem,
        language,
        source,
        own_cases,
        time_limit,
        ..
    } = submission;
    progress(&message!(progress_compiling));
    let builder = Builder::new(host, language, &problem.signature, source);
    let (solution, loaded) =
        Solution::compile(&builder, language.parse(source), BuildProfile::Verdict).await?;
    for (number, input) in (1..).zip(own_cases) {
        progress(&message!(progress_case, number, all = own_cases.len()));
        let case = problem.case(input, id::group_own_cases);
        let alone = TestSuite::new(problem, slice::from_ref(&case), time_limit, &|_| {});
        let result = match &loaded {
            Ok(program) => {
                let limits = alone.limits().keeping_output();
                alone.run_within(limits, &**program, 0).await?
            }
            Err(verdict) => RunResult {
                verdict: verdict.clone(),
                ..RunResult::default()
            },
        };
        if let Some(errors) = solution.compile_error(&result.verdict).await? {
            emit(Entry::Verdict(VerdictKind::CompileError, 1));
            emit(Entry::CompileErrors(errors));
            break;
        }
        if result.at.is_none() {
            check_the_machine(&builder).await?;
        }
        emit(Entry::Verdict(result.verdict.kind(), 1));
        if result.is_accepted() {
            emit(Entry::Case {
                input: input.clone(),
                expected: case.expected.clone(),
                actual: Some(case.expected.clone()),
            });
            report::of_printing(&result.printed)
                .into_iter()
                .for_each(emit);
        } else {
            let failure = Failure::of(alone, &result);
            report::of_failure(problem, &failure)
                .into_iter()
                .for_each(emit);
        }
        if result.at.is_none() {
            break;
        } else if !problem.allows(input) {
            let text = message!(note_outside_limits, limits = problem.limits());
            emit(Entry::Note(Note::new(NoteKind::OutsideLimits, text)));
        }
    }
    Ok(())
}
