//! `kmp judge`

use std::io;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::Args;
use kmp_judge::interrupt::Interrupted;
use kmp_judge::{Language, Submission, VerdictKind};
use kmp_problems::Problem;
use kmp_values::{Value, files};

use super::options::{self, CaseFile, LanguageName, ProblemName};
use crate::terminal::{self, Progress};
use crate::verdict::{self, Judged};
use crate::watch;

pub(super) const MAX_SOURCE_MIB: u64 = 1;
const TIME_LIMITS: RangeInclusive<f64> = 0.001..=3600.0;

/// Test your solution, and explain what is wrong with it
#[derive(Args)]
#[command(
    after_help = "The judge is no sandbox: it runs the file with your rights, and changed copies of it too for a hint.\n\
                        Exit 0 if accepted, 1 for any other verdict, 2 if it could not judge."
)]
pub(crate) struct Judge {
    #[command(flatten)]
    problem: ProblemName,
    /// Your solution, which is never changed
    file: PathBuf,
    #[command(flatten)]
    language: LanguageName,
    /// Watch it run to find where it first goes wrong, and look for a line that one small change would fix
    #[arg(long)]
    hint: bool,
    /// If it fails, look for that change, and show it
    #[arg(long)]
    show_fix: bool,
    /// Judge again on each save, until Ctrl-C
    #[arg(long)]
    watch: bool,
    #[command(flatten)]
    cases: CaseFile,
    /// The time that one case may take
    #[arg(long, value_name = "SECONDS", default_value = kmp_judge::DEFAULT_TIME_LIMIT_SECONDS, value_parser = parse_seconds)]
    time_limit: Duration,
    /// Print the verdict as one JSON object
    #[arg(long)]
    json: bool,
}

pub(super) fn parse_seconds(typed: &str) -> Result<Duration> {
    let seconds = typed
        .parse()
        .ok()
        .filter(|seconds| TIME_LIMITS.contains(seconds));
    let advice = || {
        format!(
            "give a number from {} to {}",
            TIME_LIMITS.start(),
            TIME_LIMITS.end()
        )
    };
    seconds.map(Duration::from_secs_f64).with_context(advice)
}

impl Judge {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let (problem, file) = (self.problem.find()?, self.file.as_path());
        let (language, own_cases) = (self.language.find(Some(file))?, self.own_cases(problem)?);
        ensure!(
            !(self.watch && options::is_standard_stream(file)),
            "--watch needs a file"
        );
        let mut seen = watch::fingerprint(file);
        // Read first, so that Ctrl-C still ends a wait for standard input.
        let mut bytes = Ok(files::read(file, MAX_SOURCE_MIB)?);
        terminal::catch_interrupts()?;
        loop {
            match bytes.and_then(|bytes| self.judge_once(problem, language, &own_cases, &bytes)) {
                Ok((is_accepted, words)) => match terminal::print_to_a_reader(&words) {
                    Ok(()) if self.watch => {}
                    Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                        return Err(error.into());
                    }
                    _ => return Ok(options::exit_code(is_accepted)),
                },
                Err(error) if !self.watch || error.is::<Interrupted>() => return Err(error),
                Err(error) => terminal::tell("error", &format!("{error:#}")),
            }
            terminal::print_to_stderr("\n--- Waiting for the next save; Ctrl-C stops. ---\n\n");
            seen = watch::next_save(file, seen)?;
            bytes = files::read(file, MAX_SOURCE_MIB);
        }
    }

    /// Whether it is accepted, and what to print.
    fn judge_once(
        &self,
        problem: &'static Problem,
        language: &'static Language,
        own_cases: &[Vec<Value>],
        bytes: &[u8],
    ) -> Result<(bool, String)> {
        let name = &self.file.display().to_string();
        let source = &kmp_values::decode_code(bytes).with_context(|| name.clone())?;
        let submission = Submission {
            problem,
            language,
            source,
            own_cases,
            time_limit: self.time_limit,
            wants_a_hint: self.hint || self.show_fix,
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
            shows_fix: self.show_fix,
        };
        let words = if self.json {
            terminal::print_to_stderr(&verdict::details(&judged));
            verdict::json(&judged)
        } else {
            verdict::text(&judged)
        };
        Ok((report.verdict() == VerdictKind::Accepted, words))
    }

    fn own_cases(&self, problem: &'static Problem) -> Result<Vec<Vec<Value>>> {
        let mut inputs = Vec::new();
        if let Some(cases) = self.cases.read(problem)? {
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
}
