//! `kmp export`

use std::process::ExitCode;

use anyhow::Result;
use clap::Args;

use super::options::Choice;
use crate::{export, terminal};

#[derive(Args)]
pub struct Export {
    #[command(flatten)]
    choice: Choice,
}

impl Export {
    pub fn run(self) -> Result<ExitCode> {
        let (problem, approach) = self.choice.resolve()?;
        terminal::print(&export::export(problem, approach))?;
        Ok(ExitCode::SUCCESS)
    }
}
