//! Writes a file for the learner to fill in.

use std::io::ErrorKind;
use std::path::Path;

use anyhow::{Context, Result, bail};
use kmp_judge::Language;
use kmp_messages::message;
use kmp_problems::Problem;
use kmp_values::text;

use crate::{saving, suggestions};

pub(crate) fn text(problem: &Problem, language: &Language) -> String {
    language.starter(&problem.signature, &problem.description())
}

/// It never replaces a file.
pub(crate) fn create(problem: &Problem, language: &Language, path: &Path) -> Result<()> {
    let name = path.display();
    match saving::create(path, &text(problem, language)) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => {
            bail!(message!(file_exists, name))
        }
        written => written.with_context(|| message!(cannot_write, name)),
    }
}

/// What to do with it.
pub(crate) fn advice(problem: &Problem, language: &Language, path: &Path) -> String {
    let name = path.display().to_string();
    let file = suggestions::file_arguments(&name, language);
    let next = format!("kmp judge {} {file}", problem.number);
    message!(starter_written, name = text::visible(&name), next)
}
