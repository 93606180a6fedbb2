//! Runs a built solution on a list of inputs, and holds it to the limits.
//!
//! A driver gets three arguments: a file of inputs, a file for its replies, and `quiet` or `loud`.
//! Files leave the solution's standard streams its own. An input is a line, with a space between
//! its strings. Each reply is a line, written at once, so that the input at fault is always known:
//!
//! - first `ready`, or `unfit <JSON message>` if the file cannot be used;
//! - then for each input `<nanoseconds> <JSON answer>`, `crash <line or 0> <JSON message>` or `memory`.
//!
//! A quiet driver makes printing cost as little as it can. A loud one prints without buffering.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::PathBuf;
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use super::MEMORY_LIMIT_MIB;
use super::process::Process;
use crate::answer::Answer;

/// For starting a runtime and loading the file, which is not the solution's time.
const LOAD_LIMIT: Duration = Duration::from_secs(10);
/// A reply's own clock decides. This is only how much longer the judge waits for it.
const PATIENCE: Duration = Duration::from_millis(100);
const MEMORY_INTERVAL: Duration = Duration::from_millis(10);

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    Wrong(Answer),
    Crash {
        message: String,
        line: Option<usize>,
    },
    OutOfTime(Duration),
    /// No one case was too slow, but all of them together were.
    OutOfBudget(Duration),
    OutOfMemory,
    Unfit(String),
}

impl Fault {
    pub fn verdict(&self) -> &'static str {
        match self {
            Self::Wrong(_) => "wrong-answer",
            Self::Crash { .. } => "runtime-error",
            Self::OutOfTime(_) | Self::OutOfBudget(_) => "time-limit",
            Self::OutOfMemory => "memory-limit",
            Self::Unfit(_) => "compile-error",
        }
    }
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub each: Duration,
    pub all: Duration,
    pub is_loud: bool,
}

impl Limits {
    pub fn quiet(each: Duration, all: Duration) -> Self {
        Self {
            each,
            all,
            is_loud: false,
        }
    }
}

#[derive(Default)]
pub struct Ending {
    /// The index of the input that it stopped on. `None` if it was still loading.
    pub at: Option<usize>,
    /// `None` if every answer passed.
    pub fault: Option<Fault>,
    pub printed: String,
}

/// Tells whether the answer to the input with this index passes, given also how long it took.
pub type Check<'a> = &'a mut dyn FnMut(usize, &Answer, Duration) -> bool;

/// A solution that can be run. It stops at its first fault.
pub trait Subject {
    fn run(&self, inputs: &[&str], limits: Limits, check: Check) -> Result<Ending>;
}

pub struct Program {
    pub folder: PathBuf,
    pub executable: PathBuf,
    pub arguments: Vec<String>,
    pub environment: Vec<(&'static str, String)>,
    /// Memory that is the runtime's, not the solution's.
    pub overhead_mib: u64,
    /// Time on the first input that is the runtime's, not the solution's.
    pub warm_up: Duration,
    /// Reads the runtime's last words on standard error, when it dies without a reply.
    pub read_crash: fn(&str) -> Option<Fault>,
}

/// Why the replies stopped.
enum Stop {
    Finished,
    Fault(Fault),
    Died(ExitStatus),
}

impl Subject for Program {
    fn run(&self, inputs: &[&str], limits: Limits, check: Check) -> Result<Ending> {
        let replies = self
            .prepare(inputs)
            .context("cannot write to the temporary folder")?;
        let mut command = Command::new(&self.executable);
        command
            .args(&self.arguments)
            .envs(self.environment.iter().cloned());
        command.args([
            "inputs.kmp",
            "replies.kmp",
            if limits.is_loud { "loud" } else { "quiet" },
        ]);
        let mut process = Process::start(command, &self.folder, limits.is_loud)?;

        let mut tally = Tally {
            program: self,
            limits,
            check,
            at: None,
        };
        let stop = tally.follow(&mut process, BufReader::new(replies), inputs.len())?;
        let (mut printed, stderr) = process.end();
        let last_words = (self.read_crash)(&stderr);
        if last_words.is_none() {
            printed += &stderr;
        }
        let fault = match stop {
            Stop::Finished => None,
            Stop::Died(status) => last_words.or(Some(Fault::Crash {
                message: format!("the program ended without an answer ({status})"),
                line: None,
            })),
            // Writing a crash report can take longer than a short time limit.
            Stop::Fault(fault @ Fault::OutOfTime(_)) => last_words.or(Some(fault)),
            Stop::Fault(fault) => Some(fault),
        };
        Ok(Ending {
            at: tally.at,
            fault,
            printed,
        })
    }
}

impl Program {
    /// Writes the inputs, and opens the empty file of replies.
    fn prepare(&self, inputs: &[&str]) -> std::io::Result<File> {
        let mut file = BufWriter::new(File::create(self.folder.join("inputs.kmp"))?);
        for input in inputs {
            file.write_all(input.as_bytes())?;
            file.write_all(b"\n")?;
        }
        file.flush()?;
        File::create(self.folder.join("replies.kmp"))?;
        File::open(self.folder.join("replies.kmp"))
    }
}

struct Tally<'a, 'b> {
    program: &'a Program,
    limits: Limits,
    check: Check<'b>,
    at: Option<usize>,
}

impl Tally<'_, '_> {
    fn follow(
        &mut self,
        process: &mut Process,
        mut replies: impl BufRead,
        count: usize,
    ) -> Result<Stop> {
        let mut line = Vec::new();
        let [mut began, mut last_reply, mut last_weighed] = [Instant::now(); 3];
        loop {
            // The status is taken first, so that no reply of a finished process is missed.
            let status = process.poll()?;
            let (before, now) = (self.at, Instant::now());
            while replies.read_until(b'\n', &mut line)? > 0 && line.ends_with(b"\n") {
                if let Err(fault) = self.take(String::from_utf8_lossy(&line).trim_end()) {
                    return Ok(Stop::Fault(fault));
                }
                if self.at == Some(count) {
                    return Ok(Stop::Finished);
                }
                line.clear();
            }
            if let Some(status) = status {
                return Ok(Stop::Died(status));
            }
            if self.at != before {
                last_reply = Instant::now();
            }
            if before.is_none() {
                began = now;
            }
            if now - last_weighed > MEMORY_INTERVAL {
                last_weighed = now;
                if process.resident_mib() > MEMORY_LIMIT_MIB + self.program.overhead_mib {
                    return Ok(Stop::Fault(Fault::OutOfMemory));
                }
            }
            if now.saturating_duration_since(last_reply) > self.time_allowed() + PATIENCE {
                let limit = self.at.map_or(LOAD_LIMIT, |_| self.limits.each);
                return Ok(Stop::Fault(Fault::OutOfTime(limit)));
            }
            if now - began > self.limits.all {
                return Ok(Stop::Fault(Fault::OutOfBudget(self.limits.all)));
            }
        }
    }

    fn time_allowed(&self) -> Duration {
        match self.at {
            None => LOAD_LIMIT,
            Some(0) => self.limits.each + self.program.warm_up,
            Some(_) => self.limits.each,
        }
    }

    fn take(&mut self, reply: &str) -> Result<(), Fault> {
        let message = |json: &str| serde_json::from_str(json).unwrap_or_else(|_| json.to_string());
        let (word, rest) = reply.split_once(' ').unwrap_or((reply, ""));
        match (word, self.at) {
            ("unfit", _) => return Err(Fault::Unfit(message(rest))),
            ("memory", _) => return Err(Fault::OutOfMemory),
            ("crash", _) => {
                let (line, json) = rest.split_once(' ').unwrap_or_default();
                let line = line.parse().ok().filter(|&line| line > 0);
                return Err(Fault::Crash {
                    message: message(json),
                    line,
                });
            }
            (_, None) => self.at = Some(0),
            (nanoseconds, Some(index)) => {
                let time = Duration::from_nanos(nanoseconds.parse().unwrap_or(0));
                if time > self.time_allowed() {
                    return Err(Fault::OutOfTime(self.limits.each));
                }
                let value =
                    serde_json::from_str(rest).unwrap_or_else(|_| serde_json::json!([rest]));
                let answer = Answer::from(value);
                if !(self.check)(index, &answer, time) {
                    return Err(Fault::Wrong(answer));
                }
                self.at = Some(index + 1);
            }
        }
        Ok(())
    }
}
