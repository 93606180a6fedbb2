//! Follows a driver's replies as they come, and holds its process to the limits meanwhile.

use std::io::BufRead;
use std::ops::ControlFlow::{self, Break, Continue};
use std::process::ExitStatus;
use std::time::Duration;

use anyhow::Result;

use super::executor::Checker;
use super::limits::{LOAD_LIMIT, Limits};
use super::process::{Process, Usage};
use super::protocol::Reply;
use super::verdict::Verdict;

/// A reply's own clock decides. This is only how much longer the judge waits for it.
const GRACE: Duration = Duration::from_millis(100);
/// And this, for the driver to read the input and write the answer.
const GRACE_PER_BYTE: Duration = Duration::from_nanos(300);

/// Why the replies stopped.
pub(super) enum Stop {
    Verdict(Verdict),
    Died(ExitStatus),
    Lacks(String),
}

pub(super) struct ReplyReader<'a, 'b> {
    lines: &'a [&'a str],
    limits: Limits,
    warm_up: Duration,
    checker: Checker<'b>,
    /// The index of the input that is being answered. `None` while the file is loading.
    pub(super) at: Option<usize>,
    pub(super) slowest: Duration,
    /// An input that is past its time, and runs on only to see if it meets the memory limit.
    overdue: Option<usize>,
}

impl<'a, 'b> ReplyReader<'a, 'b> {
    pub(super) fn new(
        lines: &'a [&'a str],
        limits: Limits,
        warm_up: Duration,
        checker: Checker<'b>,
    ) -> Self {
        Self {
            lines,
            limits,
            warm_up,
            checker,
            at: None,
            slowest: Duration::ZERO,
            overdue: None,
        }
    }

    pub(super) fn follow(
        &mut self,
        process: &mut Process,
        mut replies: impl BufRead,
        memory_limit_mib: u64,
    ) -> Result<Stop> {
        let mut reply = Vec::new();
        let [mut loaded, mut last_reply] = [process.usage(); 2];
        loop {
            // The status and the clocks are read first, so that no reply is missed or charged twice.
            let (status, now, before) = (process.poll()?, process.usage(), self.at);
            while replies.read_until(b'\n', &mut reply)? > 0 && reply.ends_with(b"\n") {
                let line = String::from_utf8_lossy(&reply);
                if let Break(stop) = Reply::parse_all(&line).try_for_each(|reply| self.take(reply))
                {
                    return Ok(stop);
                }
                reply.clear();
            }
            if let Some(status) = status {
                return Ok(Stop::Died(status));
            } else if now.resident_mib > memory_limit_mib {
                return Ok(Stop::Verdict(Verdict::MemoryLimit));
            }
            // An untimed input that was the only one answered shows its time from outside.
            if before.is_some_and(|index| index > 0 && self.at == Some(index + 1)) {
                self.slowest = self.slowest.max(now.time_since(last_reply));
            }
            if self.at != before {
                last_reply = process.usage();
            }
            if before.is_none() {
                loaded = process.usage();
            }
            if let Some(verdict) = self.overrun(process.usage(), loaded, last_reply) {
                return Ok(Stop::Verdict(verdict));
            }
        }
    }

    fn overrun(&mut self, now: Usage, loaded: Usage, last_reply: Usage) -> Option<Verdict> {
        let line = self.at.map_or("", |index| self.lines[index]);
        let for_the_reply = self.time_allowed() + GRACE + GRACE_PER_BYTE * line.len() as u32;
        let growth_mib = now.resident_mib.saturating_sub(last_reply.resident_mib);
        let for_memory = self.limits.wait_per_mib * growth_mib as u32;
        let waited = now.time_since(last_reply);
        self.overdue = self.at.filter(|_| waited > for_the_reply);
        if waited > for_the_reply.max(for_memory) {
            Some(Verdict::TimeLimit(
                self.at.map_or(LOAD_LIMIT, |_| self.limits.for_input(line)),
            ))
        } else {
            (now.time_since(loaded) > self.limits.total)
                .then_some(Verdict::TotalTimeLimit(self.limits.total))
        }
    }

    fn time_allowed(&self) -> Duration {
        match self.at {
            None => LOAD_LIMIT,
            Some(0) => self.limits.for_input(self.lines[0]) + self.warm_up,
            Some(index) => self.limits.for_input(self.lines[index]),
        }
    }

    fn take(&mut self, reply: Reply) -> ControlFlow<Stop> {
        self.at = Some(match (reply, self.at) {
            (Reply::Missing(message), _) => return Break(Stop::Lacks(message)),
            (Reply::Failed(verdict), _) => return Break(Stop::Verdict(verdict)),
            (Reply::Answer { time, .. }, Some(index))
                if time > self.time_allowed() || self.overdue == Some(index) =>
            {
                return Break(Stop::Verdict(Verdict::TimeLimit(
                    self.limits.for_input(self.lines[index]),
                )));
            }
            (
                Reply::Answer {
                    value: answer,
                    time,
                    ..
                },
                Some(index),
            ) => {
                if !(self.checker)(index, &answer, time) {
                    return Break(Stop::Verdict(Verdict::WrongAnswer(answer)));
                }
                self.slowest = self.slowest.max(time);
                index + 1
            }
            (Reply::Ready, None) => 0,
            _ => return Continue(()),
        });
        if self.at == Some(self.lines.len()) {
            Break(Stop::Verdict(Verdict::Accepted))
        } else {
            Continue(())
        }
    }
}
