//! The stages of a judgement, in order.

use std::time::Duration;

use anyhow::Result;
use futures_lite::future::zip;
use kmp_messages::{id, message, sentences};
use kmp_problems::Problem;
use kmp_values::Value;

use crate::analyze::diagnosis::{self, Symptoms};
use crate::analyze::failure::Failure;
use crate::analyze::growth::{self, Growth, Measured};
use crate::analyze::{clues, weaknesses};
use crate::cause;
use crate::compile::builder::Builder;
use crate::compile::faults::check_the_machine;
use crate::compile::solution::{Solution, Tested};
use crate::host::{Host, Program};
use crate::language::Language;
use crate::note::{Note, NoteKind};
use crate::repair::{self, NoRepair};
use crate::report::{self, Entry};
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
    let tested = solution.test(loaded, suite).await?;
    let measured = match &tested.program {
        Some(program) if tested.result.is_accepted() => {
            progress(&message!(progress_measuring));
            growth::measure(suite, &solution, &**program).await?
        }
        _ => Measured::default(),
    };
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
        submission,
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

/// A solution that has its verdict.
struct Judged<'a> {
    submission: &'a Submission<'a>,
    suite: TestSuite<'a>,
    solution: &'a Solution<'a>,
    tested: &'a Tested,
    emit: &'a dyn Fn(Entry),
}

impl Judged<'_> {
    async fn accepted(
        &self,
        program: &dyn Program,
        (class, evidence): (Growth, String),
    ) -> Result<()> {
        let &Self { suite, emit, .. } = self;
        let signature = &suite.problem.signature;
        let is_slow = class == Growth::Superlinear;
        let hot_line = self.hot_line(program, is_slow).await?;
        let hot_line = hot_line.map(|line| message!(work_grows_on_line, line));
        let evidence = sentences([evidence].into_iter().chain(hot_line));
        emit(Entry::Growth { class, evidence });

        self.add_notes(is_slow).await;
        let overflow = self.tested.overflow.as_ref().and_then(|(index, verdict)| {
            weaknesses::overflow(signature, &suite.cases[*index], verdict)
        });
        let empty_input = weaknesses::empty_input(suite.problem, program).await?;
        overflow
            .into_iter()
            .chain(empty_input)
            .map(Entry::Note)
            .for_each(emit);
        if is_slow && self.submission.wants_a_hint {
            self.add_cause(program, None).await?;
        }
        Ok(())
    }

    async fn failed(&self) -> Result<()> {
        let &Self {
            suite,
            solution,
            emit,
            ..
        } = self;
        let (result, program) = (&self.tested.result, self.tested.program.as_deref());
        (suite.progress)(&message!(progress_explaining));
        let mut failure = Failure::of(suite, result);
        if let Some(program) = program {
            failure
                .investigate(suite, solution, program, result)
                .await?;
            failure.hot_line = self.hot_line(program, failure.is_too_slow()).await?;
        }
        report::of_failure(suite.problem, &failure)
            .into_iter()
            .for_each(emit);

        let mut needs_another_algorithm = false;
        if let Some((program, case)) = program.zip(failure.case.as_ref()) {
            let symptoms = Symptoms {
                suite,
                file: &solution.file,
                program,
                first_failed: failure.passed,
                first_verdict: &result.verdict,
                shown_case: case,
                shown_verdict: &failure.verdict,
            };
            if let Some(diagnosis) = diagnosis::diagnose(&symptoms).await? {
                needs_another_algorithm = diagnosis.needs_another_algorithm;
                emit(Entry::Diagnosis(diagnosis));
            }
            let (group, input) = (case.group, case.input(&suite.problem.signature));
            emit(Entry::Origin { group, input });
        }
        if failure.passes_alone {
            emit(Entry::Note(Note::new(
                NoteKind::PassesAlone,
                message!(passes_alone),
            )));
        }
        self.add_notes(failure.is_too_slow()).await;
        if !self.submission.wants_a_hint {
            emit(Entry::HintAvailable);
            return Ok(());
        }

        let line = match program {
            Some(program) => self.add_cause(program, Some(&failure)).await?,
            None => None,
        };
        let repair = if needs_another_algorithm {
            Err(NoRepair::skipped(id::skipped_wrong_method))
        } else {
            repair::search(
                suite,
                solution,
                program,
                self.submission.source,
                &failure,
                line,
            )
            .await?
        };
        emit(repair.map_or_else(Entry::NoRepair, Entry::Repair));
        Ok(())
    }

    async fn add_notes(&self, is_slow: bool) {
        let notes = self
            .solution
            .notes(&self.tested.result.verdict, is_slow)
            .await;
        notes.into_iter().map(Entry::Note).for_each(self.emit);
    }

    /// The line whose work grows fastest. A hint says that at more length, so then it is left out.
    async fn hot_line(&self, program: &dyn Program, is_slow: bool) -> Result<Option<usize>> {
        if !is_slow || self.submission.wants_a_hint {
            return Ok(None);
        }
        let explanation = cause::explain(self.suite, self.solution, program, None).await?;
        Ok(explanation.cause.map(|cause| cause.line))
    }

    /// Gives the cause's line.
    async fn add_cause(
        &self,
        program: &dyn Program,
        failure: Option<&Failure>,
    ) -> Result<Option<usize>> {
        let explanation = cause::explain(self.suite, self.solution, program, failure).await?;
        let line = explanation.cause.as_ref().map(|cause| cause.line);
        if !explanation.is_empty() {
            (self.emit)(Entry::Explanation(explanation));
        }
        Ok(line)
    }
}
