//! A problem's cases, run shortest first, so that the first failure is the shortest.

use std::time::{Duration, Instant};

use anyhow::Result;
use kmp_messages::message;
use kmp_problems::{Case, Problem, Scale};
use kmp_values::Value;

use super::executor::{Executor, RunResult};
use super::limits::Limits;
use super::verdict::Verdict;

/// No short case takes this long, unless it never ends.
pub(crate) const SHORT_CASE_LIMIT: Duration = Duration::from_millis(100);
const FAILURE_SAMPLE_SIZE: usize = 20_000;
const FAILURE_SAMPLE_LIMIT: Duration = Duration::from_secs(4);
/// A crash ends a process, and the next begins further on.
const MOST_CLASSIFYING_PROCESSES: usize = 6;
/// Progress is shown once in this many quick cases, and after each that is slower than this.
const PROGRESS_CASES: usize = 2048;
const PROGRESS_TIME: Duration = Duration::from_millis(5);

/// Hears what is being done, in a few words.
pub(crate) type Progress<'a> = &'a (dyn Fn(&str) + Sync);

#[derive(Clone, Copy)]
pub(crate) struct TestSuite<'a> {
    pub(crate) problem: &'static Problem,
    pub(crate) cases: &'a [Case],
    pub(crate) time_limit: Duration,
    pub(crate) progress: Progress<'a>,
}

impl<'a> TestSuite<'a> {
    pub(crate) fn limits(&self) -> Limits {
        Limits::for_a_verdict(self.problem, self.time_limit)
    }

    /// Runs the cases from `first` on. The result's index counts all cases.
    pub(crate) fn run(&self, executor: &dyn Executor, mut first: usize) -> Result<RunResult> {
        let lines = Vec::from_iter(self.cases.iter().map(|case| case.line.as_str()));
        let (began, mut limits) = (Instant::now(), self.limits());
        loop {
            let mut result =
                executor.run(&lines[first..], limits, &mut |index, answer, time| {
                    if index % PROGRESS_CASES == 0 || time > PROGRESS_TIME {
                        (self.progress)(&message!(
                            progress_case,
                            number = first + index + 1,
                            all = lines.len()
                        ));
                    }
                    *answer == self.cases[first + index].expected
                })?;
            match (&mut result.verdict, result.at) {
                // Memory that is never freed adds up over far more cases than LeetCode runs.
                (Verdict::MemoryLimit, Some(index @ 1..)) => {
                    first += index;
                    limits.total = self.limits().total.saturating_sub(began.elapsed());
                    continue;
                }
                (Verdict::TotalTimeLimit(total), _) => *total = self.limits().total,
                _ => {}
            }
            result.at = result.at.map(|index| first + index);
            return Ok(result);
        }
    }

    /// At most `most` of the short cases, evenly spread and shortest first.
    pub(crate) fn sample(&self, most: usize) -> Vec<&'a Case> {
        let short = &self.cases[..self
            .cases
            .partition_point(|case| case.scale() <= Scale::Short)];
        // The shortest are few, and show the most. So they are a quarter of the sample.
        let (shortest, rest) = short.split_at(short.len().min(most / 4));
        // An odd stride does not fall into step with the alphabet.
        let stride = (rest.len() / (most - most / 4)) | 1;
        shortest.iter().chain(rest.iter().step_by(stride)).collect()
    }

    /// The verdict on each of about `most` short cases. Those that get no answer are left out.
    pub(crate) fn classify(
        &self,
        executor: &dyn Executor,
        most: usize,
    ) -> Result<Vec<(&'a Case, Verdict)>> {
        let (cases, mut answered) = (self.sample(most), Vec::new());
        let limits = Limits::new(SHORT_CASE_LIMIT, FAILURE_SAMPLE_LIMIT);
        let mut waiting = &cases[..];
        for processes_left in (0..MOST_CLASSIFYING_PROCESSES).rev() {
            let lines = Vec::from_iter(waiting.iter().map(|case| case.line.as_str()));
            let result = executor.run(&lines, limits, &mut |index, answer, _| {
                let is_right = *answer == waiting[index].expected;
                answered.push((
                    waiting[index],
                    if is_right {
                        Verdict::Accepted
                    } else {
                        Verdict::WrongAnswer(answer.clone())
                    },
                ));
                true
            })?;
            // Neighbouring cases are alike, and would crash too.
            let Some(rest) = result.failed_at().map(|failed| &waiting[failed + 1..]) else {
                break;
            };
            waiting = &rest[rest.len() / (processes_left + 1)..];
        }
        Ok(answered)
    }

    /// The sampled cases that get a wrong answer, up to the first that gets none.
    pub(crate) fn sample_failures(
        &self,
        executor: &dyn Executor,
    ) -> Result<Vec<(&'a Case, Value)>> {
        let (sample, mut wrong) = (self.sample(FAILURE_SAMPLE_SIZE), Vec::new());
        let lines = Vec::from_iter(sample.iter().map(|case| case.line.as_str()));
        let limits = Limits::new(SHORT_CASE_LIMIT, FAILURE_SAMPLE_LIMIT);
        executor.run(&lines, limits, &mut |index, answer, _| {
            if *answer != sample[index].expected {
                wrong.push((sample[index], answer.clone()));
            }
            true
        })?;
        Ok(wrong)
    }
}
