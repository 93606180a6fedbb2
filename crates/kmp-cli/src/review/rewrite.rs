//! Gives the learner a blank file, to write a problem again.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use kmp_judge::Language;
use kmp_messages::message;
use kmp_problems::Problem;

use crate::answers::Answers;
use crate::fields::paragraph;
use crate::starter;
use crate::terminal::say;

/// Tells whether the learner takes the file.
pub(super) fn ask(problem: &Problem, language: &Language, answers: &mut Answers) -> Result<bool> {
    say(&paragraph(&problem.statement.to_string()))?;
    say(&paragraph(&message!(review_offer_a_file)))?;
    let takes_it = answers.goes_on()?;
    if takes_it {
        let path = blank_file(problem, language)?;
        say(&starter::advice(problem, language, &path))?;
    }
    Ok(takes_it)
}

/// Such as `strstr_28_again_1.py`. One that an earlier review wrote serves, if it is still blank.
fn blank_file(problem: &Problem, language: &Language) -> Result<PathBuf> {
    let (stem, extension) = (problem.file_stem(), language.extensions[0]);
    let blank = starter::text(problem, language);
    let is_free = |path: &Path| path.symlink_metadata().is_err();
    let is_blank =
        |path: &Path| path.is_file() && fs::read_to_string(path).is_ok_and(|text| text == blank);
    let mut paths = (1..).map(|number| PathBuf::from(format!("{stem}_again_{number}.{extension}")));
    let path = paths.find(|path| is_free(path) || is_blank(path));
    let path = path.expect("a folder does not hold every name");
    if is_free(&path) {
        starter::create(problem, language, &path)?;
    }
    Ok(path)
}
