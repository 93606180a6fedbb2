//! `kmp judge`

use std::io;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::{Duration, SystemTime};
use std::{fs, thread};

use anyhow::{Context, Result, ensure};
use clap::{Arg, ArgMatches, Command};
use kmp_judge::Submission;
use kmp_judge::interrupt::{self, Interrupted};
use kmp_problems::Problem;
use kmp_values::{Value, files};

use super::options::{self, flag, given};
use crate::terminal::{self, Progress};
use crate::verdict::{self, Judged};

const MAX_SOURCE_MIB: u64 = 1;
const WATCH_INTERVAL: Duration = Duration::from_millis(100);

pub fn command() -> Command {
    let file = Arg::new("file")
        .value_name("FILE")
        .required(true)
        .help("Your solution, which is never changed");
    Command::new("judge")
        .about("Test your solution, and explain what is wrong with it")
        .after_help(
            "The judge is no sandbox: it runs the file with your rights, and changed copies of it too for a hint.\n\
             Exit 0 if accepted, 1 for any other verdict, 2 if it could not judge.",
        )
        .args([
            options::problem_arg(),
            options::path(file),
            options::lang_arg("by the file's ending, else rust"),
            flag("hint", "If it fails, look for the line that one small change would mend"),
            flag("show-fix", "If it fails, look for that change, and show it"),
            flag("watch", "Judge again on each save, until Ctrl-C"),
        ])
        .args(options::case_file_args())
        .arg(options::option("time-limit", "SECONDS", "The time that one case may take").default_value("2").value_parser(parse_seconds))
        .arg(flag("json", "Print the verdict as one JSON object"))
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

pub fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let (problem, file) = (
        options::problem(matches)?,
        given::<PathBuf>(matches, "file"),
    );
    let (language, own_cases) = (
        options::language(matches, file)?,
        own_cases(matches, problem)?,
    );
    let (is_watching, shows_fix) = (matches.get_flag("watch"), matches.get_flag("show-fix"));
    ensure!(
        !is_watching || file != Path::new("-"),
        "--watch needs a file"
    );
    let mut seen = fingerprint(file);
    // Read first, so that Ctrl-C still ends a wait for standard input.
    let mut bytes = Ok(files::read(file, MAX_SOURCE_MIB)?);
    terminal::catch_interrupts()?;

    let judge = |bytes: Vec<u8>| -> Result<(bool, String)> {
        let name = &file.display().to_string();
        let source = &kmp_values::decode_code(&bytes).with_context(|| name.clone())?;
        let (time_limit, wants_a_repair) = (
            *given(matches, "time-limit"),
            shows_fix || matches.get_flag("hint"),
        );
        let submission = Submission {
            problem,
            language,
            source,
            own_cases: &own_cases,
            time_limit,
            wants_a_repair,
        };
        let progress = Progress::new();
        let report = &kmp_judge::judge(&submission, &|doing| progress.show(doing))?;
        drop(progress);
        report
            .warnings
            .iter()
            .for_each(|warning| terminal::tell("warning", warning));
        let judged = Judged {
            problem,
            language,
            name,
            source,
            report,
            shows_fix,
        };
        let words = if matches.get_flag("json") {
            terminal::print_to_stderr(&verdict::details(&judged));
            verdict::json(&judged)
        } else {
            verdict::text(&judged)
        };
        Ok((report.is_accepted(), words))
    };
    loop {
        match bytes.and_then(judge) {
            Ok((is_accepted, words)) => match terminal::print_to_a_reader(&words) {
                Ok(()) if is_watching => {}
                Err(error) if error.kind() != io::ErrorKind::BrokenPipe => return Err(error.into()),
                _ => return Ok(options::exit_code(is_accepted)),
            },
            Err(error) if !is_watching || error.is::<Interrupted>() => return Err(error),
            Err(error) => terminal::tell("error", &format!("{error:#}")),
        }
        terminal::print_to_stderr("\n--- Waiting for the next save; Ctrl-C stops. ---\n\n");
        seen = next_save(file, seen)?;
        bytes = files::read(file, MAX_SOURCE_MIB);
    }
}

fn own_cases(matches: &ArgMatches, problem: &'static Problem) -> Result<Vec<Vec<Value>>> {
    let mut inputs = Vec::new();
    if let Some(cases) = options::case_file(matches, problem)? {
        cases.for_each(|input, line| {
            ensure!(
                problem.allows(input),
                "the case on line {line} is outside the problem's limits ({}), so it cannot be held against a solution",
                problem.limits(),
            );
            inputs.push(input.to_vec());
            Ok(())
        })?;
    }
    Ok(inputs)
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
