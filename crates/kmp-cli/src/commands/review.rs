//! `kmp review`

use std::process::ExitCode;

use anyhow::Result;
use clap::Args;
use kmp_messages::{id, message, sentences};
use kmp_progress::{Course, Progress};
use kmp_values::text;

use crate::fields::{paragraph, prose};
use crate::terminal::{self, say};
use crate::{overview, record_file, review};

#[derive(Args)]
#[command(about = message!(help_review))]
pub(crate) struct Review {
    #[arg(help = message!(help_interview))]
    #[arg(long, value_name = "DATE")]
    interview: Option<String>,
}

impl Review {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let course = kmp_review::course();
        match &self.interview {
            Some(typed) => set_the_interview(&course, typed)?,
            None => review(&course)?,
        }
        Ok(ExitCode::SUCCESS)
    }
}

fn set_the_interview(course: &Course, typed: &str) -> Result<()> {
    let (record, typed) = (
        record_file::read()?,
        text::plain_ascii(typed).to_lowercase(),
    );
    let entry =
        kmp_progress::interview_entry(&record, &typed, record_file::now(), fastrand::u32(..))?;
    record_file::append(&entry.line())?;
    let record = record_file::read()?;
    let progress = Progress::of(&record, course, record_file::now());
    let words = match progress.interview {
        Some(date) => progress.interview_in_words(date),
        None => message!(interview_has_no_date),
    };
    Ok(terminal::print(&prose(
        id::progress_label_interview,
        &words,
    ))?)
}

fn review(course: &Course) -> Result<()> {
    let record = record_file::read()?;
    let progress = Progress::of(&record, course, record_file::now());
    let plan = progress.plan();
    if plan.cards.is_empty() {
        return say_what_is_left(&progress, false);
    }
    say(&paragraph(&sentences([
        plan.in_words(),
        message!(review_how_to_stop),
    ])))?;
    let took_a_file = review::run(&progress, &plan)?;
    say("")?;
    let with_the_answers = record_file::read()?;
    let progress = Progress::of(&with_the_answers, course, record_file::now());
    say_what_is_left(&progress, took_a_file)
}

fn say_what_is_left(progress: &Progress, took_a_file: bool) -> Result<()> {
    terminal::print(&prose(id::progress_label_due, &progress.due_in_words()))?;
    // Until the blank file is judged, its problem is still due, and "Next" would say to review again.
    if !took_a_file {
        terminal::print(&overview::next(progress))?;
    }
    Ok(())
}
