//! A built solution with its driver, and how to start it.

use std::fs::{self, File};
use std::io::{self, BufReader};
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use kmp_messages::message;

use super::executor::{Checker, Executor, RunResult};
use super::limits::{Limits, MEMORY_LIMIT_MIB};
use super::process::Process;
use super::protocol::{CASES, Input, PATCHES, REPLIES, Request};
use super::reply_reader::{ReplyReader, Stop};
use super::verdict::Verdict;

pub(crate) struct Program {
    pub(crate) folder: PathBuf,
    pub(crate) executable: PathBuf,
    pub(crate) arguments: Vec<String>,
    /// `None` unsets a variable.
    pub(crate) environment: Vec<(&'static str, Option<String>)>,
    /// Memory that is the runtime's, not the solution's.
    pub(crate) overhead_mib: u64,
    /// Time on the first input that is the runtime's, not the solution's.
    pub(crate) warm_up: Duration,
    /// Reads the runtime's last words on standard error, when it dies without a reply.
    pub(crate) read_crash: fn(&str) -> Option<Verdict>,
    /// Whether it crashes on overflow, where LeetCode's build wraps round.
    pub(crate) checks_overflow: bool,
    pub(crate) deadline: Option<Instant>,
}

impl Executor for Program {
    fn run(&self, lines: &[&str], limits: Limits, checker: Checker) -> Result<RunResult> {
        let inputs: Vec<_> = lines.iter().map(|line| Input::new(line, None)).collect();
        let request = Request {
            keeps_output: limits.keeps_output,
            ..Request::new(&inputs)
        };
        let (mut process, replies) = self.start(&request)?;
        let mut reader = ReplyReader::new(lines, limits, self.warm_up, checker);
        let stop = reader.follow(
            &mut process,
            BufReader::new(replies),
            self.memory_limit_mib(),
        )?;
        let (mut printed, stderr) = process.end();
        let crash = (self.read_crash)(&stderr);
        if crash.is_none() {
            printed += &stderr;
        }
        let verdict = match stop {
            Stop::Lacks(message) => bail!(message),
            Stop::Died(status) => crash.unwrap_or(Verdict::RuntimeError {
                message: message!(ended_without_an_answer, status),
                line: None,
            }),
            // Writing a crash report can take longer than a short time limit.
            Stop::Verdict(verdict @ Verdict::TimeLimit(_)) => crash.unwrap_or(verdict),
            Stop::Verdict(verdict) => verdict,
        };
        Ok(RunResult {
            at: reader.at,
            verdict,
            printed,
            slowest: reader.slowest,
        })
    }
}

impl Program {
    /// Gives the process, and the file in which its replies will appear.
    pub(super) fn start(&self, request: &Request) -> Result<(Process, File)> {
        let write = || -> io::Result<File> {
            fs::write(self.folder.join(CASES), &request.cases)?;
            fs::write(self.folder.join(PATCHES), &request.patches)?;
            fs::write(self.folder.join(REPLIES), "")?;
            File::open(self.folder.join(REPLIES))
        };
        let replies = write().context(message!(cannot_write_temporary_files))?;
        let mut command = Command::new(&self.executable);
        command.args(&self.arguments).args(request.arguments());
        for (name, value) in &self.environment {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        let process = Process::start(command, &self.folder, request.keeps_output, self.deadline)?;
        Ok((process, replies))
    }

    pub(super) fn memory_limit_mib(&self) -> u64 {
        MEMORY_LIMIT_MIB + self.overhead_mib
    }
}
