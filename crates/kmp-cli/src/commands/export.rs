//! `kmp export`

use std::process::ExitCode;

use crate::export::export;
use anyhow::Result;
use clap::{ArgMatches, Command};

use super::options;
use crate::terminal;

pub fn command() -> Command {
    Command::new("export")
        .about("Print one of our solutions as a single file for LeetCode")
        .args(options::choice_args())
        .arg(options::lang_arg("rust"))
}

pub fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let (problem, approach) = options::choice(matches)?;
    terminal::print(&export(
        problem,
        approach,
        options::language(matches, "".as_ref())?,
    )?)?;
    Ok(ExitCode::SUCCESS)
}
