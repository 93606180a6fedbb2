//! `kmp solve`

use std::io::Write;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::{ArgMatches, Command};

use super::options;
use crate::terminal;

pub fn command() -> Command {
    Command::new("solve")
        .about("Answer a problem on your own input")
        .args(options::choice_args())
        .args(options::input_args())
}

pub fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let (problem, approach) = options::choice(matches)?;
    let cases = options::input(matches, problem)?;
    let mut steps = 0;
    cases.for_each(|input, line| {
        let weight = (problem.check)(input).and_then(|()| approach.weigh(input));
        steps += if matches.contains_id("input") {
            weight.with_context(|| format!("line {line}"))
        } else {
            weight
        }?;
        Ok(())
    })?;
    if let Some(warning) = approach.warning(steps) {
        terminal::tell("warning", &warning);
    }
    let mut out = terminal::stdout();
    cases.for_each(|input, _| Ok(writeln!(out, "{}", (approach.solve)(input))?))?;
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}
