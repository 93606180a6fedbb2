//! `kmp judge`

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::{Duration, SystemTime};
use std::{fs, thread};

use anyhow::{Context, Result, ensure};
use clap::Args;

use super::options::{CaseFile, Lang};
use crate::interrupt::{self, Interrupted};
use crate::judge::{self, Submission, present};
use crate::{input, problems, terminal};

const MAX_SOURCE_MIB: u64 = 1;
const WATCH_INTERVAL: Duration = Duration::from_millis(100);

#[derive(Args)]
pub struct Judge {
    /// A number such as 28, or a crate's name such as strstr-28
    problem: String,
    /// Your solution, which is never changed
    file: PathBuf,
    #[command(flatten)]
    lang: Lang,
    /// Judge again on each save, until Ctrl-C
    #[arg(long)]
    watch: bool,
    #[command(flatten)]
    own_cases: CaseFile,
    /// The time that one case may take
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = parse_seconds)]
    time_limit: Duration,
    /// Print the verdict as one JSON object
    #[arg(long)]
    json: bool,
}

fn parse_seconds(typed: &str) -> Result<Duration> {
    let seconds = typed
        .parse()
        .ok()
        .filter(|seconds| (0.001..=3600.0).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .context("give a number from 0.001 to 3600")
}

impl Judge {
    pub fn run(self) -> Result<ExitCode> {
        let problem = problems::find(&self.problem)?;
        let mut own_cases = Vec::new();
        if let Some(cases) = self.own_cases.read(problem)? {
            cases.for_each(|strings, line| {
                ensure!(
                    problem.allows(strings),
                    "the case on line {line} is outside the problem's limits ({}), \
                     so it cannot be held against a solution",
                    problem.limits(),
                );
                own_cases.push(strings.join(" "));
                Ok(())
            })?;
        }
        ensure!(
            !self.watch || self.file != Path::new("-"),
            "--watch needs a file"
        );
        let mut seen = fingerprint(&self.file);
        // Read first, so that Ctrl-C still ends a wait for standard input.
        let first_bytes = input::read(&self.file, MAX_SOURCE_MIB)?;
        interrupt::catch()?;

        let judge = |bytes: Vec<u8>| -> Result<bool> {
            let name = self.file.display().to_string();
            let submission = Submission {
                problem,
                language: self.lang.resolve(&self.file),
                source: input::decode_code(&bytes).with_context(|| name.clone())?,
                name,
            };
            let report = judge::judge(&submission, &own_cases, self.time_limit)?;
            if self.json {
                terminal::print_to_stderr(&present::details(&report, &submission));
                terminal::print(&present::json(&report))?;
            } else {
                terminal::print(&present::text(&report, &submission))?;
            }
            Ok(report.is_accepted())
        };
        if !self.watch {
            return Ok(super::exit_code(judge(first_bytes)?));
        }
        let mut bytes = Ok(first_bytes);
        loop {
            match bytes.and_then(judge) {
                Err(error) if error.is::<Interrupted>() => return Err(error),
                Err(error) => terminal::tell("error", &format!("{error:#}")),
                Ok(_) => {}
            }
            terminal::print_to_stderr("\n--- Waiting for the next save; Ctrl-C stops. ---\n\n");
            seen = next_save(&self.file, seen)?;
            bytes = input::read(&self.file, MAX_SOURCE_MIB);
        }
    }
}

type Fingerprint = Option<(SystemTime, u64)>;

/// Looked up by name each time, so that a save by renaming counts like any other.
fn fingerprint(path: &Path) -> Fingerprint {
    let metadata = fs::metadata(path).ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

/// Waits until the file differs from `seen` and has stopped changing.
fn next_save(path: &Path, seen: Fingerprint) -> Result<Fingerprint> {
    let mut previous = seen;
    loop {
        thread::sleep(WATCH_INTERVAL);
        interrupt::check()?;
        let current = fingerprint(path);
        if current.is_some() && current != seen && current == previous {
            return Ok(current);
        }
        previous = current;
    }
}
