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
use examine::Exam;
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
    let job = Job {
        problem,
        source,
        folder: folder.path(),
    };
    let progress = Progress::new();
    progress.show("Compiling");
    let (build, cases) = thread::scope(|scope| {
        let cases = scope.spawn(|| cases::generate(problem, own_cases));
        let build = (language.build)(&job);
        (
            build,
            cases.join().expect("generating cases does not panic"),
        )
    });
    let exam = Exam {
        problem,
        cases: &cases,
        time_limit,
        progress: &progress,
    };
    let (mut program, unchecked) = match build? {
        Build::Failed(errors) => return Ok(Report::CompileError(errors)),
        Build::Ready { program, unchecked } => (program, unchecked),
    };

    let mut notes = Vec::new();
    let mut ending = exam.sit(&program, 0)?;
    if let (Some(rebuild), Some(index), Some(fault)) = (unchecked, ending.at, &ending.fault)
        && notes::may_be_the_checks(fault, &cases[index])
    {
        notes.extend(notes::overflow(problem, &cases[index], fault));
        progress.show("Compiling without overflow checks");
        program = rebuild(&job)?;
        ending = exam.sit(&program, index)?;
    }
    if let Some(report) = exam.explain(&program, ending)? {
        return Ok(report);
    }
    progress.show("Measuring growth");
    let growth = growth::measure(problem, &program, time_limit)?;
    notes.extend(notes::empty_input(problem, &program)?);
    Ok(Report::Accepted {
        cases: cases.len(),
        growth,
        notes,
    })
}
