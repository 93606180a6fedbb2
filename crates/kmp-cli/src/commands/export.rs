//! `kmp export`

use std::process::ExitCode;

use anyhow::Result;
use clap::Args;
use kmp_messages::message;

use super::options::{Choice, LanguageName};
use crate::export::export;
use crate::terminal;

#[derive(Args)]
#[command(about = message!(help_export))]
pub(crate) struct Export {
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    language: LanguageName,
}

impl Export {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let (problem, approach) = self.choice.find()?;
        terminal::print(&export(problem, approach, self.language.find(None)?)?)?;
        Ok(ExitCode::SUCCESS)
    }
}
