//! Runs a built solution on a list of inputs, and holds it to the limits.
//!
//! A driver reads the lines of `inputs.kmp`, and appends to `replies.kmp`. Files leave the
//! solution's standard streams its own. Its last three arguments are `quiet`, `loud` or `trial`,
//! and two numbers that only [a trial](crate::run::mutant_batch) uses. Each reply is a line, written at once,
//! so that the input at fault is always known:
//!
//! - first `ready`; or `unfit <JSON message>` if the file cannot be used, or `lacks <JSON message>`
//!   if the machine cannot run it;
//! - then for each input `<nanoseconds> <JSON answer>`, `crash <line or 0> <JSON message>` or `memory`.
//!
//! The time is the processor's, for the call alone. It is 0 for a line of up to [`UNTIMED`] bytes,
//! where reading that clock would cost more than the call. A quiet driver makes printing cost as
//! little as it can. A loud one prints without buffering.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::PathBuf;
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use kmp_values::Value;

use crate::run::process::Process;
use crate::run::verdict::{MEMORY_LIMIT_MIB, Verdict};
use kmp_problems::Case;

pub const UNTIMED: usize = 200;
/// For starting a runtime and loading the file, which is not the solution's time.
pub const LOAD_LIMIT: Duration = Duration::from_secs(10);
/// A reply's own clock decides. This is only how much longer the judge waits for it.
const PATIENCE: Duration = Duration::from_millis(100);
/// And this, for the driver to read the input and write the answer.
const PATIENCE_A_BYTE: Duration = Duration::from_nanos(300);

#[derive(Clone, Copy)]
pub struct Limits {
    pub each: Duration,
    /// How many times `each` a timed input gets.
    pub time_limit_multiplier: u32,
    pub all: Duration,
    pub is_loud: bool,
}

impl Limits {
    pub fn quiet(each: Duration, all: Duration) -> Self {
        Self {
            each,
            time_limit_multiplier: 1,
            all,
            is_loud: false,
        }
    }

    fn for_input(&self, line: &str) -> Duration {
        self.each
            * if line.len() > UNTIMED {
                self.time_limit_multiplier
            } else {
                1
            }
    }
}

#[derive(Default)]
pub struct RunResult {
    /// The index of the input that it stopped on. `None` if it was still loading.
    pub at: Option<usize>,
    /// `None` if every answer passed.
    pub fault: Option<Verdict>,
    pub printed: String,
    /// The longest that an answered input took.
    pub slowest: Duration,
}

/// Tells whether the answer to the input with this index passes, given also how long it took.
pub type Check<'a> = &'a mut dyn FnMut(usize, &Value, Duration) -> bool;

/// A solution that can be run. It stops at its first fault.
pub trait Executor {
    fn run(&self, lines: &[&str], limits: Limits, check: Check) -> Result<RunResult>;

    /// Runs the cases, expecting our answers.
    fn try_cases(&self, cases: &[Case], limits: Limits) -> Result<RunResult> {
        let lines = Vec::from_iter(cases.iter().map(|case| case.line.as_str()));
        self.run(&lines, limits, &mut |index, answer, _| {
            *answer == cases[index].expected
        })
    }
}

pub struct Program {
    pub folder: PathBuf,
    pub executable: PathBuf,
    pub arguments: Vec<String>,
    /// `None` unsets a variable.
    pub environment: Vec<(&'static str, Option<String>)>,
    /// Memory that is the runtime's, not the solution's.
    pub overhead_mib: u64,
    /// Time on the first input that is the runtime's, not the solution's.
    pub warm_up: Duration,
    /// Reads the runtime's last words on standard error, when it dies without a reply.
    pub read_crash: fn(&str) -> Option<Verdict>,
    /// Whether it crashes on overflow, where LeetCode's build wraps round.
    pub is_stricter_than_leetcode: bool,
    pub deadline: Option<Instant>,
}

/// Why the replies stopped.
enum Stop {
    Finished,
    Verdict(Verdict),
    Died(ExitStatus),
    Lacks(String),
}

impl Executor for Program {
    fn run(&self, lines: &[&str], limits: Limits, check: Check) -> Result<RunResult> {
        self.write_inputs(lines)?;
        let (mut process, replies) =
            self.start(if limits.is_loud { "loud" } else { "quiet" }, 0..1)?;
        let mut tally = ReplyReader {
            program: self,
            lines,
            limits,
            check,
            at: None,
            slowest: Duration::ZERO,
        };
        let stop = tally.follow(&mut process, BufReader::new(replies))?;
        let (mut printed, stderr) = process.end();
        let last_words = (self.read_crash)(&stderr);
        if last_words.is_none() {
            printed += &stderr;
        }
        let fault = match stop {
            Stop::Finished => None,
            Stop::Lacks(message) => bail!(message),
            Stop::Died(status) => last_words.or(Some(Verdict::Crash {
                message: format!("the program ended without an answer ({status})"),
                line: None,
            })),
            // Writing a crash report can take longer than a short time limit.
            Stop::Verdict(fault @ Verdict::OutOfTime(_)) => last_words.or(Some(fault)),
            Stop::Verdict(fault) => Some(fault),
        };
        Ok(RunResult {
            at: tally.at,
            fault,
            printed,
            slowest: tally.slowest,
        })
    }
}

impl Program {
    pub fn write_inputs(&self, lines: &[impl AsRef<str>]) -> Result<()> {
        let write = || -> io::Result<()> {
            let mut file = BufWriter::new(File::create(self.folder.join("inputs.kmp"))?);
            for line in lines {
                file.write_all(line.as_ref().as_bytes())?;
                file.write_all(b"\n")?;
            }
            file.flush()
        };
        write().context("cannot write to the temporary folder")
    }

    /// Gives the process, and the file in which its replies will appear.
    pub fn start(&self, mode: &str, copies: std::ops::Range<usize>) -> Result<(Process, File)> {
        let path = self.folder.join("replies.kmp");
        let replies = File::create(&path).and_then(|_| File::open(&path));
        let replies = replies.context("cannot write to the temporary folder")?;
        let mut command = Command::new(&self.executable);
        command
            .args(&self.arguments)
            .arg(mode)
            .args([copies.start, copies.end].map(|copy| copy.to_string()));
        for (name, value) in &self.environment {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        Ok((
            Process::start(command, &self.folder, mode == "loud", self.deadline)?,
            replies,
        ))
    }

    pub fn is_out_of_memory(&self, process: &mut Process) -> bool {
        process.usage().resident_mib > MEMORY_LIMIT_MIB + self.overhead_mib
    }
}

struct ReplyReader<'a, 'b> {
    program: &'a Program,
    lines: &'a [&'a str],
    limits: Limits,
    check: Check<'b>,
    at: Option<usize>,
    slowest: Duration,
}

impl ReplyReader<'_, '_> {
    fn follow(&mut self, process: &mut Process, mut replies: impl BufRead) -> Result<Stop> {
        let mut reply = Vec::new();
        let [mut began, mut last_reply] = [process.usage(); 2];
        loop {
            // The status and the clocks are read first, so that no reply is missed or charged twice.
            let status = process.poll()?;
            let before = self.at;
            while replies.read_until(b'\n', &mut reply)? > 0 && reply.ends_with(b"\n") {
                if let Err(stop) = self.take(String::from_utf8_lossy(&reply).trim_end()) {
                    return Ok(stop);
                }
                if self.at == Some(self.lines.len()) {
                    return Ok(Stop::Finished);
                }
                reply.clear();
            }
            if let Some(status) = status {
                return Ok(Stop::Died(status));
            }
            if self.at != before {
                if before.is_some_and(|index| index > 0) && self.at == before.map(|index| index + 1)
                {
                    self.slowest = self.slowest.max(process.usage().time_since(last_reply));
                }
                last_reply = process.usage();
            }
            if before.is_none() {
                began = process.usage();
            }
            let line = self.at.map_or("", |index| self.lines[index]);
            let fault = if self.program.is_out_of_memory(process) {
                Verdict::OutOfMemory
            } else if process.usage().time_since(last_reply)
                > self.time_allowed() + PATIENCE + PATIENCE_A_BYTE * line.len() as u32
            {
                Verdict::OutOfTime(self.at.map_or(LOAD_LIMIT, |_| self.limits.for_input(line)))
            } else if process.usage().time_since(began) > self.limits.all {
                Verdict::OutOfBudget(self.limits.all)
            } else {
                continue;
            };
            return Ok(Stop::Verdict(fault));
        }
    }

    fn time_allowed(&self) -> Duration {
        match self.at {
            None => LOAD_LIMIT,
            Some(0) => self.limits.for_input(self.lines[0]) + self.program.warm_up,
            Some(index) => self.limits.for_input(self.lines[index]),
        }
    }

    fn take(&mut self, reply: &str) -> Result<(), Stop> {
        let message = |json: &str| serde_json::from_str(json).unwrap_or_else(|_| json.to_string());
        let (word, rest) = reply.split_once(' ').unwrap_or((reply, ""));
        let fault = match (word, self.at) {
            ("lacks", _) => return Err(Stop::Lacks(message(rest))),
            ("unfit", _) => Verdict::Unfit(message(rest)),
            ("memory", _) => Verdict::OutOfMemory,
            ("crash", _) => {
                let (line, json) = rest.split_once(' ').unwrap_or_default();
                Verdict::Crash {
                    message: message(json),
                    line: line.parse().ok().filter(|&line| line > 0),
                }
            }
            (_, None) => {
                self.at = Some(0);
                return Ok(());
            }
            (nanoseconds, Some(index)) => {
                let (time, answer) = (
                    Duration::from_nanos(nanoseconds.parse().unwrap_or(0)),
                    Value::from_json(rest),
                );
                if !time.is_zero() && time > self.time_allowed() {
                    Verdict::OutOfTime(self.limits.for_input(self.lines[index]))
                } else if (self.check)(index, &answer, time) {
                    (self.at, self.slowest) = (Some(index + 1), self.slowest.max(time));
                    return Ok(());
                } else {
                    Verdict::Wrong(answer)
                }
            }
        };
        Err(Stop::Verdict(fault))
    }
}
