//! `kmp completions`

use std::process::ExitCode;

use anyhow::Result;
use clap::Args;
use clap_complete::Shell;
use kmp_messages::message;

use crate::terminal;

#[derive(Args)]
#[command(about = message!(help_completions))]
pub(crate) struct Completions {
    #[arg(help = message!(help_shell))]
    shell: Shell,
}

impl Completions {
    pub(crate) fn run(self, mut command: clap::Command) -> Result<ExitCode> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut command, "kmp", &mut script);
        terminal::print(&String::from_utf8_lossy(&script))?;
        Ok(ExitCode::SUCCESS)
    }
}
