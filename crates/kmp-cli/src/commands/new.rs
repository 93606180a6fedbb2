//! `kmp new`

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use clap::Args;
use kmp_judge::languages;
use kmp_messages::message;
use kmp_values::text;

use super::options::{LanguageName, ProblemName, is_standard_stream};
use crate::{saving, terminal};

#[derive(Args)]
#[command(about = message!(help_new))]
pub(crate) struct New {
    #[command(flatten)]
    problem: ProblemName,
    #[arg(help = message!(help_new_file))]
    file: Option<PathBuf>,
    #[command(flatten)]
    language: LanguageName,
}

impl New {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let (problem, file) = (self.problem.find()?, self.file.as_deref());
        let language = self.language.find(file)?;
        let starter = language.starter(&problem.signature, &problem.description());
        let default = problem.file_name(language.extensions[0]);
        let path = file.unwrap_or(Path::new(&default));
        if is_standard_stream(path) {
            terminal::print(&starter)?;
            return Ok(ExitCode::SUCCESS);
        }
        let name = path.display().to_string();
        match saving::create(path, &starter) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                bail!(message!(file_exists, name))
            }
            written => written.with_context(|| message!(cannot_write, name))?,
        }
        let mut next = format!("kmp judge {} {}", problem.number, text::shell_word(&name));
        if !languages::of_file(path)
            .is_ok_and(|by_ending| by_ending.unwrap_or(languages::ALL[0]).name == language.name)
        {
            next += &format!(" --lang {}", language.name);
        }
        terminal::print(&format!(
            "{}\n",
            message!(starter_written, name = text::visible(&name), next)
        ))?;
        Ok(ExitCode::SUCCESS)
    }
}
