//! The stages of a judgement, in order, as far as the verdict.

use std::time::Duration;

use anyhow::Result;
use futures_lite::future::zip;
use kmp_messages::message;
use kmp_problems::Problem;
use kmp_values::Value;

use crate::analyze::{clues, growth};
use crate::compile::builder::Builder;
use crate::compile::faults::check_the_machine;
use crate::compile::solution::Solution;
use crate::host::Host;
use crate::judged::Judged;
use crate::language::Language;
use crate::report::Entry;
use crate::run::test_suite::{Progress, TestSuite};
use crate::sources::BuildProfile;
use crate::verdict::VerdictKind;

pub struct Submission<'a> {
    pub problem: &'static Problem,
    pub language: &'static Language,
    pub source: &'a str,
    /// Within the problem's limits.
    pub own_cases: &'a [Vec<Value>],
    /// For one case.
    pub time_limit: Duration,
    pub wants_a_hint: bool,
}

/// Gives each entry of the report to `emit`, as soon as it is known. `progress` hears what is being
/// done meanwhile. An error is a fault of the machine. It ends the report, which may have begun.
pub async fn judge(
    host: &dyn Host,
    submission: &Submission<'_>,
    progress: Progress<'_>,
    emit: &dyn Fn(Entry),
) -> Result<VerdictKind> {
    let &Submission {
        problem,
        language,
        source,
        own_cases,
        time_limit,
        ..
    } = submission;
    let builder = Builder::new(host, language, &problem.signature, source);

    // Preprocessing happens inside `compile`, and only if the file fails as it is written.
    progress(&message!(progress_compiling));
    let file = language.parse(source);
    let (clues, own_cases) = (clues::of(&file), own_cases.to_vec());
    let making_cases = host.compute(move || problem.cases(&clues, &own_cases));
    let compiling = Solution::compile(&builder, file, BuildProfile::Verdict);
    let (mut cases, compiled) = zip(making_cases, compiling).await;
    let (solution, loaded) = compiled?;

    let (listed, suite) = (
        cases.len(),
        TestSuite::new(problem, &cases, time_limit, progress),
    );
    let (tested, measured) = growth::test_and_measure(&solution, loaded, suite).await?;
    for family in &measured.slow_families {
        let case = problem.case_at_the_limit(family);
        if cases.iter().all(|listed| listed.line != case.line) {
            cases.push(case);
        }
    }
    let suite = TestSuite {
        slow_families: &measured.slow_families,
        ..TestSuite::new(problem, &cases, time_limit, progress)
    };
    let tested = solution.test_further(tested, suite).await?;

    let (verdict, program) = (&tested.result.verdict, tested.program.as_deref());
    let compile_errors = solution.compile_error(verdict).await?;
    if compile_errors.is_none() && program.is_none() {
        check_the_machine(&builder).await?;
    }
    let warnings = solution.remarks.warnings.iter().cloned();
    warnings.map(Entry::Warning).for_each(emit);
    let kind = compile_errors
        .as_ref()
        .map_or(verdict.kind(), |_| VerdictKind::CompileError);
    emit(Entry::Verdict(kind, listed));

    let judged = Judged {
        source,
        wants_a_hint: submission.wants_a_hint,
        suite,
        solution: &solution,
        tested: &tested,
        emit,
    };
    match (compile_errors, program.zip(measured.class)) {
        (Some(errors), _) => {
            emit(Entry::CompileErrors(errors));
            judged.add_notes(false).await;
        }
        (None, Some((program, growth))) if kind == VerdictKind::Accepted => {
            judged.accepted(program, growth).await?
        }
        (None, _) => judged.failed().await?,
    }
    Ok(kind)
}
