//! `kmp solve`

use std::io::Write;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Args;
use kmp_messages::{id, message};

use super::options::{Choice, Input};
use crate::terminal;

#[derive(Args)]
#[command(about = message!(help_solve))]
pub(crate) struct Solve {
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    input: Input,
}

impl Solve {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let (problem, approach) = self.choice.find()?;
        let cases = self.input.read(problem)?;
        let mut steps = 0;
        cases.for_each(|input, line| {
            let weight = (problem.check)(input).and_then(|()| approach.weigh(input));
            steps += if self.input.file.input.is_some() {
                weight.with_context(|| message!(at_line, line))
            } else {
                weight
            }?;
            Ok(())
        })?;
        if let Some(warning) = approach.warning(steps) {
            terminal::tell(id::label_warning, &warning);
        }
        let mut out = terminal::stdout();
        cases.for_each(|input, _| Ok(writeln!(out, "{}", (approach.solve)(input))?))?;
        out.flush()?;
        Ok(ExitCode::SUCCESS)
    }
}
