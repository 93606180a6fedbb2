//! `kmp trace`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::{ArgMatches, Command, value_parser};
use kmp_values::text::count;

use super::{options, view};

pub fn command() -> Command {
    let case = options::option(
        "case",
        "N",
        "Which case to trace, counting from 1, where the input holds several",
    );
    let command =
        Command::new("trace").about("Watch a solution run on your own input, step by step");
    view::with_args(
        command
            .args(options::choice_args())
            .args(options::input_args())
            .arg(case.value_parser(value_parser!(usize))),
    )
}

pub fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let (problem, approach) = options::choice(matches)?;
    let reads_stdin = matches
        .get_one::<PathBuf>("input")
        .is_some_and(|path| path == Path::new("-"));
    ensure!(
        !(reads_stdin && matches.get_flag("quiz")),
        "--quiz reads its answers from standard input, so give the case in another way"
    );
    let case = matches.get_one::<usize>("case").copied();
    let (mut seen, mut trace) = (0, None);
    options::input(matches, problem)?.for_each(|input, _| {
        seen += 1;
        if seen == case.unwrap_or(1) {
            trace = Some(problem.trace(approach, input)?);
        }
        Ok(())
    })?;
    let choose = format!(
        "the input holds {}; choose one with --case, from 1 to {seen}",
        count(seen, "case")
    );
    ensure!(seen == 1 || case.is_some(), choose);
    view::show(matches, &trace.context(choose)?)?;
    Ok(ExitCode::SUCCESS)
}
