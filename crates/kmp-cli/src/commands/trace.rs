//! `kmp trace`

use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::Args;
use kmp_values::text::count;

use super::options::{Choice, Input, is_standard_stream};
use super::view::View;

/// Watch a solution run on your own input, step by step
#[derive(Args)]
pub(crate) struct Trace {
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
    pub(crate) fn run(self) -> Result<ExitCode> {
        let ((problem, approach), case) = (self.choice.find()?, self.case);
        let reads_stdin = self
            .input
            .file
            .input
            .as_deref()
            .is_some_and(is_standard_stream);
        ensure!(
            !(reads_stdin && self.view.quiz),
            "--quiz reads its answers from standard input, so give the case in another way"
        );
        let (mut seen, mut trace) = (0, None);
        self.input.read(problem)?.for_each(|input, _| {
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
        self.view.show(&trace.context(choose)?)?;
        Ok(ExitCode::SUCCESS)
    }
}
