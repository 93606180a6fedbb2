//! Runs one solution until its first failure: follows its replies, and holds it to the limits.

use std::ops::ControlFlow::{self, Break, Continue};
use std::time::Duration;

use anyhow::{Result, bail};
use kmp_messages::message;
use kmp_problems::Case;
use kmp_values::Value;

use super::limits::Limits;
use crate::budgets::{GRACE, GRACE_PER_BYTE, LOAD};
use crate::host::{Program, Running, Usage};
use crate::protocol::{Input, Reply, Request};
use crate::runtime::Runtime;
use crate::verdict::Verdict;

#[derive(Default)]
pub(crate) struct RunResult {
    /// The index of the input that it stopped on, or their number if it passed them all. `None` if
    /// it was still loading.
    pub(crate) at: Option<usize>,
    pub(crate) verdict: Verdict,
    pub(crate) printed: String,
    /// The longest that an answered input took.
    pub(crate) slowest: Duration,
    /// The time that it had, once it was loaded.
    pub(crate) elapsed: Duration,
}

impl RunResult {
    pub(crate) fn is_accepted(&self) -> bool {
        self.verdict == Verdict::Accepted
    }

    /// The index of the input that it failed.
    pub(crate) fn failed_at(&self) -> Option<usize> {
        self.at.filter(|_| !self.is_accepted())
    }
}

/// Hears each answer that passes, with its input's index and its time. It may end the run early.
type Observer<'a> = &'a mut dyn FnMut(usize, Value, Duration) -> ControlFlow<()>;

impl dyn Program + '_ {
    /// Runs the cases, expecting our answers.
    pub(crate) async fn run_cases(&self, cases: &[Case], limits: Limits) -> Result<RunResult> {
        let inputs: Vec<_> = cases.iter().map(Input::of).collect();
        self.run(&inputs, limits).await
    }

    pub(crate) async fn run(&self, inputs: &[Input<'_>], limits: Limits) -> Result<RunResult> {
        self.observe(inputs, limits, &mut |_, _, _| Continue(()))
            .await
    }

    pub(crate) async fn observe(
        &self,
        inputs: &[Input<'_>],
        limits: Limits,
        observer: Observer<'_>,
    ) -> Result<RunResult> {
        let request = Request {
            keeps_output: limits.keeps_output,
            ..Request::new(inputs)
        };
        let mut running = self.start(&request).await?;
        let mut supervisor = Supervisor {
            inputs,
            limits,
            runtime: self.runtime(),
            observer,
            result: RunResult::default(),
            loaded: Usage::default(),
            last_answer: Usage::default(),
            paused: Duration::ZERO,
            overdue: None,
        };
        let stop = supervisor.follow(&mut *running).await?;
        let ending = running.end();
        let verdict = match stop {
            Stop::Missing(message) => bail!(message),
            Stop::Died(status) => ending.crash.unwrap_or(Verdict::RuntimeError {
                message: message!(ended_without_an_answer, status),
                line: None,
            }),
            // Writing a crash report can take longer than a short time limit.
            Stop::Overrun(verdict @ Verdict::TimeLimit(_)) => ending.crash.unwrap_or(verdict),
            Stop::Verdict(verdict) | Stop::Overrun(verdict) => verdict,
        };
        Ok(RunResult {
            verdict,
            printed: ending.printed,
            ..supervisor.result
        })
    }
}

/// Why the replies stopped.
enum Stop {
    /// A reply decided it.
    Verdict(Verdict),
    /// It met a limit, with no reply.
    Overrun(Verdict),
    Died(String),
    Missing(String),
}

struct Supervisor<'a, 'b> {
    inputs: &'a [Input<'a>],
    limits: Limits,
    runtime: Runtime,
    observer: Observer<'b>,
    result: RunResult,
    /// Its usage when it was ready, and when it began the present input.
    loaded: Usage,
    last_answer: Usage,
    paused: Duration,
    /// An input that is past its time, and runs on only to see if it meets the memory limit.
    overdue: Option<usize>,
}

impl Supervisor<'_, '_> {
    async fn follow(&mut self, running: &mut dyn Running) -> Result<Stop> {
        let mut unread = Vec::new();
        loop {
            let (polled, before) = (running.poll().await?, self.result.at);
            let now = polled.usage.charged(self.runtime);
            self.paused = now.paused;
            let last_break = polled.replies.iter().rposition(|&byte| byte == b'\n');
            let whole_lines = last_break.map_or(0, |at| unread.len() + at + 1);
            unread.extend(polled.replies);
            let lines = String::from_utf8_lossy(&unread[..whole_lines]);
            if let Break(stop) = Reply::parse_all(&lines).try_for_each(|reply| self.take(reply)) {
                return Ok(stop);
            }
            unread.drain(..whole_lines);
            if let Some(status) = polled.exit {
                return Ok(Stop::Died(status));
            }
            self.note_progress(before, now);
            if let Some(verdict) = self.overrun(now) {
                return Ok(Stop::Overrun(verdict));
            }
        }
    }

    fn take(&mut self, reply: Reply) -> ControlFlow<Stop> {
        let next = match (reply, self.result.at) {
            (Reply::Missing(message), _) => return Break(Stop::Missing(message)),
            (Reply::Failed(verdict), _) => return Break(Stop::Verdict(verdict)),
            (Reply::Ready, None) => 0,
            (Reply::Answer { time, value, .. }, Some(index)) => {
                self.check(index, value, time).map_break(Stop::Verdict)?;
                index + 1
            }
            _ => return Continue(()),
        };
        self.result.at = Some(next);
        if next == self.inputs.len() {
            return Break(Stop::Verdict(Verdict::Accepted));
        }
        Continue(())
    }

    fn check(&mut self, index: usize, answer: Value, time: Duration) -> ControlFlow<Verdict> {
        let charged = self.runtime.charge(time.saturating_sub(self.paused));
        if charged > self.time_allowed() || self.overdue == Some(index) {
            return Break(Verdict::TimeLimit(self.time_limit()));
        } else if !self.inputs[index].accepts(&answer) {
            return Break(Verdict::WrongAnswer(answer));
        }
        self.result.slowest = self.result.slowest.max(charged);
        (self.observer)(index, answer, time).map_break(|()| Verdict::Accepted)
    }

    /// `before` is where it was at the previous poll.
    fn note_progress(&mut self, before: Option<usize>, now: Usage) {
        let result = &mut self.result;
        // An untimed input that was the only one answered shows its time from outside.
        if before.is_some_and(|index| index > 0 && result.at == Some(index + 1)) {
            result.slowest = result.slowest.max(now.time_since(self.last_answer));
        }
        if result.at != before {
            self.last_answer = now;
        }
        if before.is_none() {
            self.loaded = now;
        }
        result.elapsed = now.time_since(self.loaded);
    }

    fn overrun(&mut self, now: Usage) -> Option<Verdict> {
        let bytes = self
            .result
            .at
            .map_or(0, |index| self.inputs[index].line.len());
        let for_the_reply = self.time_allowed() + GRACE + GRACE_PER_BYTE * bytes as u32;
        let growth_mib = now
            .resident_mib
            .saturating_sub(self.last_answer.resident_mib);
        let for_memory = self.limits.wait_per_mib * growth_mib as u32;
        let waited = now.time_since(self.last_answer);
        self.overdue = self.result.at.filter(|_| waited > for_the_reply);
        if self.runtime.is_out_of_memory(now.resident_mib) {
            Some(Verdict::MemoryLimit)
        } else if waited > for_the_reply.max(for_memory) {
            Some(Verdict::TimeLimit(self.time_limit()))
        } else if self.result.elapsed > self.limits.total {
            Some(Verdict::TotalTimeLimit(self.limits.total))
        } else {
            None
        }
    }

    /// For what it is doing now.
    fn time_limit(&self) -> Duration {
        let for_input = |index: usize| self.limits.for_input(self.inputs[index].line);
        self.result.at.map_or(LOAD, for_input)
    }

    fn time_allowed(&self) -> Duration {
        match self.result.at {
            Some(0) => self.time_limit() + self.runtime.warm_up,
            _ => self.time_limit(),
        }
    }
}
