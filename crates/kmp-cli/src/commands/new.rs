//! `kmp new`

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use clap::{Arg, ArgMatches, Command};
use kmp_judge::languages;
use kmp_values::text;

use super::options;
use crate::terminal;

pub fn command() -> Command {
    let file = Arg::new("file")
        .value_name("FILE")
        .help("Where to write it; - is standard output [default: such as strstr_28.rs]");
    Command::new("new")
        .about("Write a starter file for your own solution")
        .args([
            options::problem_arg(),
            options::path(file),
            options::lang_arg("by the file's ending, else rust"),
        ])
}

pub fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let (problem, file) = (
        options::problem(matches)?,
        matches.get_one::<PathBuf>("file"),
    );
    let language = options::language(matches, file.map_or("".as_ref(), PathBuf::as_path))?;
    let starter = language.starter(&problem.signature, &problem.description());
    let default =
        Path::new(&problem.crate_name.replace('-', "_")).with_extension(language.extensions[0]);
    let path = file.unwrap_or(&default);
    if path == Path::new("-") {
        terminal::print(&starter)?;
        return Ok(ExitCode::SUCCESS);
    }
    let name = path.display().to_string();
    match File::create_new(path).and_then(|mut file| file.write_all(starter.as_bytes())) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => {
            bail!("{name} exists already, and is left as it is; choose another name")
        }
        written => written.with_context(|| format!("cannot write {name}"))?,
    }
    let mut next = format!("kmp judge {} {}", problem.number, text::shell_word(&name));
    if !languages::of_file(path)
        .is_ok_and(|by_ending| by_ending.unwrap_or(languages::ALL[0]).name == language.name)
    {
        next += &format!(" --lang {}", language.name);
    }
    terminal::print(&format!(
        "Wrote {}. Fill it in, then run: {next}\n",
        text::visible(&name)
    ))?;
    Ok(ExitCode::SUCCESS)
}
