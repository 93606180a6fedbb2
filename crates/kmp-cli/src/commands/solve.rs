//! `kmp solve`

use std::collections::BTreeSet;
use std::io::Write;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Args;

use super::options::{Choice, Input};
use crate::input::Cases;
use crate::problems::{Approach, Hazard};
use crate::terminal;

/// About a tenth of a second of comparing.
const STEPS_WORTH_A_WARNING: u64 = 100_000_000;
/// Enough for a needle of a million letters a to z.
const MAX_TABLE_CELLS: usize = 32_000_000;

#[derive(Args)]
pub struct Solve {
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    input: Input,
}

impl Solve {
    pub fn run(self) -> Result<ExitCode> {
        let (problem, approach) = self.choice.resolve()?;
        let cases = self.input.read(problem)?;
        check_hazard(approach, &cases)?;
        let mut out = terminal::stdout();
        cases.for_each(|strings, _| Ok(writeln!(out, "{}", (approach.solve)(strings))?))?;
        out.flush()?;
        Ok(ExitCode::SUCCESS)
    }
}

fn check_hazard(approach: &Approach, cases: &Cases) -> Result<()> {
    let Approach { name, time, .. } = approach;
    match approach.hazard {
        None => {}
        Some(Hazard::QuadraticTime) => {
            let mut steps = 0;
            cases.for_each(|strings, _| {
                steps += strings[0].len() as u64 * strings[strings.len() - 1].len() as u64;
                Ok(())
            })?;
            if steps >= STEPS_WORTH_A_WARNING {
                let warning = format!(
                    "{name} is quadratic, {time}, and may be slow on input this long; kmp is linear"
                );
                terminal::tell("warning", &warning);
            }
        }
        Some(Hazard::LargeTable) => cases.for_each(|strings, line| {
            let cells = strings[1].len() * BTreeSet::from_iter(strings[1].bytes()).len();
            ensure!(
                cells <= MAX_TABLE_CELLS,
                "line {line}: {name} needs {cells} cells for this needle, \
                 and the limit is {MAX_TABLE_CELLS}; use kmp"
            );
            Ok(())
        })?,
    }
    Ok(())
}
