//! `kmp trace`

use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::Args;

use super::options::{Choice, Input};
use super::view::View;
use crate::text::count;

#[derive(Args)]
pub struct Trace {
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    input: Input,
    /// Which case to trace, counting from 1, where the input holds several
    #[arg(long, value_name = "N")]
    case: Option<usize>,
    #[command(flatten)]
    view: View,
}

impl Trace {
    pub fn run(self) -> Result<ExitCode> {
        let (problem, approach) = self.choice.resolve()?;
        let wanted = self.case.unwrap_or(1);
        let (mut seen, mut trace) = (0, None);
        self.input.read(problem)?.for_each(|strings, _| {
            seen += 1;
            if seen == wanted {
                trace = Some(problem.trace(approach, strings)?);
            }
            Ok(())
        })?;
        let choose = format!(
            "the input holds {}; choose one with --case, from 1 to {seen}",
            count(seen, "case")
        );
        ensure!(seen == 1 || self.case.is_some(), choose);
        self.view.show(&trace.context(choose)?)?;
        Ok(ExitCode::SUCCESS)
    }
}
