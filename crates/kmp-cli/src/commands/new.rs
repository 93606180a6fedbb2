//! `kmp new`

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use clap::Args;

use super::options::Lang;
use crate::judge::starter;
use crate::{problems, terminal, text};

#[derive(Args)]
pub struct New {
    /// A number such as 28, or a crate's name such as strstr-28
    problem: String,
    /// Where to write it; - is standard output [default: such as strstr_28.rs]
    file: Option<PathBuf>,
    #[command(flatten)]
    lang: Lang,
}

impl New {
    pub fn run(self) -> Result<ExitCode> {
        let problem = problems::find(&self.problem)?;
        let language = self
            .lang
            .resolve(self.file.as_deref().unwrap_or(Path::new("")));
        let starter = starter::render(problem, language);
        let default =
            Path::new(&problem.crate_name.replace('-', "_")).with_extension(language.endings[0]);
        let path = self.file.unwrap_or(default);
        if path == Path::new("-") {
            terminal::print(&starter)?;
            return Ok(ExitCode::SUCCESS);
        }
        let name = path.display().to_string();
        match File::create_new(&path).and_then(|mut file| file.write_all(starter.as_bytes())) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                bail!("{name} exists already, and is left as it is; choose another name")
            }
            written => written.with_context(|| format!("cannot write {name}"))?,
        }
        let mut next = format!("kmp judge {} {}", problem.number, text::shell_word(&name));
        if crate::judge::Language::of_file(&path).name != language.name {
            next += &format!(" --lang {}", language.name);
        }
        terminal::print(&format!(
            "Wrote {}. Fill it in, then run: {next}\n",
            text::visible(&name)
        ))?;
        Ok(ExitCode::SUCCESS)
    }
}
