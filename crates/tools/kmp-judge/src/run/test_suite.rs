//! A problem's cases, run shortest first, so that the first failure is the shortest.

use std::ops::ControlFlow::Continue;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use kmp_messages::message;
use kmp_problems::{Case, Family, Problem, Scale};
use kmp_values::{Value, compact};

use super::limits::Limits;
use super::supervisor::RunResult;
use crate::budgets::{EXPERIMENT, SHORT_CASE};
use crate::host::Program;
use crate::protocol::Input;
use crate::verdict::Verdict;

const FAILURE_SAMPLE_SIZE: usize = 20_000;
/// How many cases are run to learn which pass and which fail.
pub(crate) const CLASSIFIED_CASES: usize = 3000;
/// A crash ends a process, and the next begins further on.
const MAX_CLASSIFYING_PROCESSES: usize = 6;
/// How often the cases are taken up again, because the machine has slowed down.
const MAX_RETRIES: usize = 2;
/// Progress is shown once in this many quick cases, and after each that is slower than this.
const PROGRESS_CASES: usize = 2048;
const PROGRESS_TIME: Duration = Duration::from_millis(5);

/// Hears what is being done, in a few words.
pub(crate) type Progress<'a> = &'a dyn Fn(&str);

#[derive(Clone, Copy)]
pub(crate) struct TestSuite<'a> {
    pub(crate) problem: &'static Problem,
    pub(crate) cases: &'a [Case],
    /// Those on which the solution's work was seen to grow. Their largest members end `cases`.
    pub(crate) slow_families: &'a [Family],
    pub(crate) time_limit: Duration,
    pub(crate) progress: Progress<'a>,
    /// Hears how many cases have passed so far.
    pub(crate) on_passing: &'a dyn Fn(usize),
}

impl<'a> TestSuite<'a> {
    pub(crate) fn new(
        problem: &'static Problem,
        cases: &'a [Case],
        time_limit: Duration,
        progress: Progress<'a>,
    ) -> Self {
        Self {
            problem,
            cases,
            slow_families: &[],
            time_limit,
            progress,
            on_passing: &|_| {},
        }
    }

    pub(crate) fn limits(&self) -> Limits {
        Limits::for_a_verdict(self.problem, self.time_limit)
    }

    /// Runs the cases from `first` on. The result's index counts all cases.
    pub(crate) async fn run(&self, program: &dyn Program, first: usize) -> Result<RunResult> {
        self.run_within(self.limits(), program, first).await
    }

    /// It is an error if a failure may be the machine's, and not the solution's.
    pub(crate) async fn run_within(
        &self,
        mut limits: Limits,
        program: &dyn Program,
        mut first: usize,
    ) -> Result<RunResult> {
        let inputs: Vec<_> = self.cases.iter().map(Input::of).collect();
        let mut retries = 0;
        loop {
            let mut show_progress = |index, _, time| {
                (self.on_passing)(first + index + 1);
                if index % PROGRESS_CASES == 0 || time > PROGRESS_TIME {
                    let (number, all) = (first + index + 1, inputs.len());
                    (self.progress)(&message!(progress_case, number, all));
                }
                Continue(())
            };
            let mut result = program
                .observe(&inputs[first..], limits, &mut show_progress)
                .await?;
            match (&mut result.verdict, result.at) {
                // Memory that is never freed adds up over far more cases than LeetCode runs.
                (Verdict::MemoryLimit, Some(index @ 1..)) => {
                    first += index;
                    limits.total = limits.total.saturating_sub(result.elapsed);
                    continue;
                }
                (Verdict::TimeLimit(_) | Verdict::TotalTimeLimit(_), Some(index))
                    if program.has_slowed() =>
                {
                    ensure!(retries < MAX_RETRIES, message!(too_busy_to_time));
                    retries += 1;
                    first += index;
                    continue;
                }
                (Verdict::TotalTimeLimit(total), _) => *total = self.limits().total,
                _ => {}
            }
            result.at = result.at.map(|index| first + index);
            if let Some(case) = result.failed_at().map(|index| &self.cases[index])
                && program
                    .runtime()
                    .may_lack_stack(&result.verdict, case.scale())
            {
                let signature = &self.problem.signature;
                let input = compact::input(signature, &case.input(signature));
                bail!(message!(too_deep_for_this_stack, input));
            }
            return Ok(result);
        }
    }

    /// At most `most` of the short cases, evenly spread and shortest first.
    pub(crate) fn sample(&self, most: usize) -> Vec<&'a Case> {
        let short = &self.cases[..count_short(self.cases)];
        // The shortest are few, and show the most. So they are a quarter of the sample.
        let (shortest, rest) = short.split_at(short.len().min(most / 4));
        // An odd stride does not fall into step with the alphabet.
        let stride = (rest.len() / (most - most / 4)) | 1;
        shortest.iter().chain(rest.iter().step_by(stride)).collect()
    }

    /// The verdict on each of a sample of short cases. Those that get no answer are left out.
    pub(crate) async fn classify(&self, program: &dyn Program) -> Result<Vec<(&'a Case, Verdict)>> {
        let (cases, mut classified) = (self.sample(CLASSIFIED_CASES), Vec::new());
        let mut waiting = &cases[..];
        for processes_left in (0..MAX_CLASSIFYING_PROCESSES).rev() {
            let answers = answers(program, waiting).await?;
            let after_the_crash = waiting.get(answers.len() + 1..);
            for (case, answer) in answers {
                let is_right = answer == case.expected;
                let verdict = if is_right {
                    Verdict::Accepted
                } else {
                    Verdict::WrongAnswer(answer)
                };
                classified.push((case, verdict));
            }
            let Some(rest) = after_the_crash else {
                break;
            };
            // Neighbouring cases are alike, and would crash too.
            waiting = &rest[rest.len() / (processes_left + 1)..];
        }
        Ok(classified)
    }

    /// The sampled cases that get a wrong answer, up to the first that gets none.
    pub(crate) async fn sample_failures(
        &self,
        program: &dyn Program,
    ) -> Result<Vec<(&'a Case, Value)>> {
        let mut answers = answers(program, &self.sample(FAILURE_SAMPLE_SIZE)).await?;
        answers.retain(|(case, answer)| *answer != case.expected);
        Ok(answers)
    }
}

/// Right or wrong, up to the first of these short cases that gets none.
async fn answers<'a>(program: &dyn Program, cases: &[&'a Case]) -> Result<Vec<(&'a Case, Value)>> {
    let inputs: Vec<_> = cases
        .iter()
        .map(|case| Input::new(&case.line, None))
        .collect();
    let mut answers = Vec::new();
    let mut keep = |index: usize, answer, _| {
        answers.push((cases[index], answer));
        Continue(())
    };
    program
        .observe(&inputs, Limits::new(SHORT_CASE, EXPERIMENT), &mut keep)
        .await?;
    Ok(answers)
}

/// How many of these cases, which are shortest first, are short.
pub(crate) fn count_short(cases: &[Case]) -> usize {
    cases.partition_point(|case| case.scale() <= Scale::Short)
}
