//! Judges a solution: builds it, runs it on generated cases, and explains the result.
//!
//! Only [`languages`] knows which language is being judged.

pub mod cases;
mod compact;
mod diagnose;
mod examine;
mod growth;
mod languages;
pub mod mistakes;
mod notes;
mod platform;
pub mod present;
mod process;
mod progress;
mod report;
mod runner;
mod shrink;
pub mod starter;

use std::thread;
use std::time::Duration;

use anyhow::{Context, Result};

use crate::problems::Problem;
pub use languages::Language;
use languages::{Build, Job};
use progress::Progress;
use report::Report;

const MEMORY_LIMIT_MIB: u64 = 512;

pub struct Submission {
    pub problem: &'static Problem,
    pub language: &'static Language,
    /// The file, as the user named it.
    pub name: String,
    pub source: String,
}

/// `own_cases` are within the problem's limits, each with a space between its strings.
pub fn judge(
    submission: &Submission,
    own_cases: &[String],
    time_limit: Duration,
) -> Result<Report> {
    let Submission {
        problem,
        language,
        source,
        ..
    } = submission;
    let folder = tempfile::Builder::new().prefix("kmp-judge-").tempdir();
    let folder = folder.context("cannot make a temporary folder")?;
    let progress = Progress::new();
    progress.show("Compiling");
    let (build, cases) = thread::scope(|scope| {
        let cases = scope.spawn(|| cases::generate(problem, own_cases));
        let build = (language.build)(&Job {
            problem,
            source,
            folder: folder.path(),
        });
        (
            build,
            cases.join().expect("generating cases does not panic"),
        )
    });
    let (program, overflow_check) = match build? {
        Build::Failed(errors) => return Ok(Report::CompileError(errors)),
        Build::Ready {
            program,
            overflow_check,
        } => (program, overflow_check),
    };
    if let Some(report) = examine::find_fault(problem, &program, &cases, time_limit, &progress)? {
        return Ok(report);
    }

    progress.show("Measuring growth");
    let growth = growth::measure(problem, &program, time_limit)?;
    progress.show("Looking for overflow, and trying empty input");
    let mut notes = Vec::new();
    if let Some(checked) = overflow_check {
        notes.extend(notes::overflow(problem, &checked, &cases, time_limit)?);
    }
    notes.extend(notes::empty_input(problem, &program)?);
    Ok(Report::Accepted {
        cases: cases.len(),
        growth,
        notes,
    })
}
