//! What follows a verdict: the growth or the failure, the notes, and one explanation of one bug.

use std::cell::Cell;

use anyhow::Result;
use futures_lite::future::try_zip;
use kmp_messages::{id, message, sentences};

use crate::analyze::diagnosis::{self, Diagnosis, Symptoms};
use crate::analyze::failure::Failure;
use crate::analyze::features::Features;
use crate::analyze::growth::Growth;
use crate::analyze::weaknesses;
use crate::cause::{self, Cause, Explanation, Observed};
use crate::compile::solution::{Solution, Tested};
use crate::host::{Program, until};
use crate::note::{Note, NoteKind};
use crate::repair::{self, Leads, NoRepair, Repair};
use crate::report::{self, Entry};
use crate::run::shared::Shared;
use crate::run::test_suite::TestSuite;

/// A solution that has its verdict.
pub(crate) struct Judged<'a> {
    pub(crate) source: &'a str,
    pub(crate) wants_a_hint: bool,
    pub(crate) suite: TestSuite<'a>,
    pub(crate) solution: &'a Solution<'a>,
    pub(crate) tested: &'a Tested,
    pub(crate) emit: &'a dyn Fn(Entry),
}

impl Judged<'_> {
    pub(crate) async fn accepted(
        &self,
        program: &dyn Program,
        (class, evidence): (Growth, String),
    ) -> Result<()> {
        let &Self { suite, emit, .. } = self;
        let is_slow = class == Growth::Superlinear;
        let hot_line = self.hot_line(program, is_slow).await?;
        let hot_line = hot_line.map(|line| message!(work_grows_on_line, line));
        let evidence = sentences([evidence].into_iter().chain(hot_line));
        // Figures matter only to a solution that they speak against.
        let figures = (class != Growth::Linear).then(|| evidence.clone());
        let by_a_library = Features::of(&self.solution.file).repeats_nothing();
        let advice = by_a_library.then(|| message!(a_library_does_the_work));
        let summary = sentences(
            [Some(class.in_words()), figures, advice]
                .into_iter()
                .flatten(),
        );
        emit(Entry::Growth {
            class,
            summary,
            evidence,
        });

        self.add_notes(is_slow).await;
        let overflow = self.tested.overflow.as_ref().and_then(|(index, verdict)| {
            weaknesses::overflow(&suite.problem.signature, &suite.cases[*index], verdict)
        });
        let empty_input = weaknesses::empty_input(suite.problem, program).await?;
        overflow
            .into_iter()
            .chain(empty_input)
            .map(Entry::Note)
            .for_each(emit);
        if is_slow && self.wants_a_hint {
            let observed = cause::explain(suite, self.solution, program, None).await?;
            self.add_explanation(observed.explanation);
        }
        Ok(())
    }

    pub(crate) async fn failed(&self) -> Result<()> {
        let &Self {
            suite,
            solution,
            emit,
            ..
        } = self;
        let (result, program) = (&self.tested.result, self.tested.program.as_deref());
        (suite.progress)(&message!(progress_explaining));
        let (mut failure, mut diagnosis, mut observed) =
            (Failure::of(suite, result), None, Observed::default());
        if let Some(program) = program {
            failure
                .investigate(suite, solution, program, result)
                .await?;
            failure.hot_line = self.hot_line(program, failure.is_too_slow()).await?;
            if self.wants_a_hint {
                // The case waits for the cause, which may be plainer on another.
                (diagnosis, observed) = self.diagnose_and_watch(program, &failure).await?;
            }
        }
        let mut shown = failure.clone();
        if let Some((program, (case, verdict))) = program.zip(observed.better_case.take()) {
            shown.move_to(suite, program, case, verdict).await?;
        }
        report::of_failure(suite.problem, &shown)
            .into_iter()
            .for_each(emit);
        if let Some(program) = program.filter(|_| !self.wants_a_hint) {
            diagnosis = self.diagnose(program, &failure).await?;
        }
        diagnosis
            .clone()
            .map(Entry::Diagnosis)
            .into_iter()
            .for_each(emit);
        if let Some(case) = &shown.case {
            let (group, input) = (case.group, case.input(&suite.problem.signature));
            emit(Entry::Origin { group, input });
        }
        // This note guesses at kept state or unset memory. A cause says which.
        if failure.passes_alone && observed.explanation.cause.is_none() {
            emit(Entry::Note(Note::new(
                NoteKind::PassesAlone,
                message!(passes_alone),
            )));
        }
        self.add_notes(failure.is_too_slow()).await;
        if self.wants_a_hint {
            return self.hint(&failure, diagnosis, observed).await;
        }
        emit(Entry::HintAvailable);
        Ok(())
    }

    /// The cause and the repair. Beside a diagnosis, a mere symptom is told only if the repair is on its line.
    async fn hint(
        &self,
        failure: &Failure,
        diagnosis: Option<Diagnosis>,
        observed: Observed,
    ) -> Result<()> {
        let Observed {
            explanation,
            formulas,
            ..
        } = observed;
        let (is_named, cause) = (diagnosis.is_some(), explanation.cause.as_ref());
        let is_explained = is_named || failure.passes_alone;
        let has_said_nothing = !is_named && explanation.is_empty();
        let leads = Leads {
            line: cause.map(|cause| cause.line),
            mutations: formulas,
        };
        let mut held_back = None;
        if is_named && cause.is_some_and(Cause::is_a_symptom) {
            held_back = Some(explanation);
        } else {
            self.add_explanation(explanation);
        }
        let (suite, solution, program) =
            (self.suite, self.solution, self.tested.program.as_deref());
        let repair = match needs_another_algorithm(&diagnosis) {
            true => Err(NoRepair::skipped(id::skipped_wrong_method)),
            false => repair::search(suite, solution, program, self.source, failure, leads).await?,
        };
        if let Some(Explanation { cause, right }) = held_back {
            let mut bugs = repair.iter().flat_map(|repair| &repair.bugs);
            let cause = cause.filter(|cause| bugs.any(|(line, _)| *line == cause.line));
            self.add_explanation(Explanation { cause, right });
        }
        (self.emit)(match repair {
            Ok(repair) => Entry::Repair(Repair {
                is_explained,
                ..repair
            }),
            Err(none) => Entry::NoRepair(NoRepair {
                is_worth_saying: has_said_nothing,
                ..none
            }),
        });
        Ok(())
    }

    async fn diagnose(
        &self,
        program: &dyn Program,
        failure: &Failure,
    ) -> Result<Option<Diagnosis>> {
        let Some(shown_case) = &failure.case else {
            return Ok(None);
        };
        let symptoms = Symptoms {
            suite: self.suite,
            file: &self.solution.file,
            program,
            first_failed: failure.passed,
            first_verdict: &self.tested.result.verdict,
            shown_case,
            shown_verdict: &failure.verdict,
        };
        diagnosis::diagnose(&symptoms).await
    }

    /// In a wrong method any one line is innocent, so then nothing is said of one.
    async fn diagnose_and_watch(
        &self,
        program: &dyn Program,
        failure: &Failure,
    ) -> Result<(Option<Diagnosis>, Observed)> {
        let (is_hopeless, program) = (Cell::new(false), &Shared::new(program));
        let diagnosing = async {
            let diagnosis = self.diagnose(program, failure).await?;
            is_hopeless.set(needs_another_algorithm(&diagnosis));
            anyhow::Ok(diagnosis)
        };
        let watching = cause::explain(self.suite, self.solution, program, Some(failure));
        let (diagnosis, observed) = try_zip(diagnosing, until(&is_hopeless, watching)).await?;
        Ok((
            diagnosis,
            if is_hopeless.get() {
                Observed::default()
            } else {
                observed
            },
        ))
    }

    pub(crate) async fn add_notes(&self, is_slow: bool) {
        let notes = self
            .solution
            .notes(&self.tested.result.verdict, is_slow)
            .await;
        notes.into_iter().map(Entry::Note).for_each(self.emit);
    }

    /// The line whose work grows fastest. A hint says that at more length, so then it is left out.
    async fn hot_line(&self, program: &dyn Program, is_slow: bool) -> Result<Option<usize>> {
        if !is_slow || self.wants_a_hint {
            return Ok(None);
        }
        let observed = cause::explain(self.suite, self.solution, program, None).await?;
        Ok(observed.explanation.cause.map(|cause| cause.line))
    }

    fn add_explanation(&self, explanation: Explanation) {
        if !explanation.is_empty() {
            (self.emit)(Entry::Explanation(explanation));
        }
    }
}

fn needs_another_algorithm(diagnosis: &Option<Diagnosis>) -> bool {
    diagnosis
        .as_ref()
        .is_some_and(|diagnosis| diagnosis.needs_another_algorithm)
}
