//! Where a trace goes: the arguments that `trace` and `table --trace` share.

use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::{ArgGroup, ArgMatches, Command};
use kmp_trace::{Trace, view};

use super::options::{flag, option, path};
use crate::{quiz, stepper, terminal};

pub const GROUP: &str = "view";
const COLUMNS_WHEN_PIPED: usize = 80;
/// Read from each end of a file, to tell whether it is an earlier trace.
const GLANCE: u64 = 512;

pub fn with_args(command: Command) -> Command {
    let args = [
        flag("step", "Go forward and back by key"),
        flag(
            "quiz",
            "Stop before each fallback and each entry of the table, and ask for the number",
        ),
        flag(
            "json",
            "Print the answer, the comparison counts and the steps as one JSON object",
        ),
        path(option(
            "html",
            "FILE",
            "Write a page that plays the steps in a browser",
        )),
        path(option(
            "svg",
            "FILE",
            "Write an animation that plays inside Markdown",
        )),
    ];
    command
        .group(ArgGroup::new(GROUP))
        .args(args.map(|arg| arg.group(GROUP)))
}

pub fn show(matches: &ArgMatches, trace: &Trace) -> Result<()> {
    let columns = terminal::columns().unwrap_or(COLUMNS_WHEN_PIPED);
    if let Some(path) = matches.get_one::<PathBuf>("html") {
        save(path, &view::html::render(trace))
    } else if let Some(path) = matches.get_one::<PathBuf>("svg") {
        save(path, &view::svg::render(trace)?)
    } else if matches.get_flag("json") {
        Ok(terminal::print(&view::json::render(trace))?)
    } else if matches.get_flag("step") {
        stepper::run(trace)
    } else if matches.get_flag("quiz") {
        quiz::run(trace, columns)
    } else {
        Ok(view::terminal::write(
            trace,
            columns,
            &mut terminal::stdout(),
        )?)
    }
}

fn save(path: &Path, content: &str) -> Result<()> {
    if path == Path::new("-") {
        return Ok(terminal::print(content)?);
    }
    let attempt = || {
        ensure!(
            !path.is_file() || is_ours_to_replace(path)?,
            "it exists and is not an earlier trace; choose another name"
        );
        Ok(fs::write(path, content)?)
    };
    attempt().with_context(|| format!("cannot write {}", path.display()))?;
    terminal::tell(
        "note",
        &format!("wrote {}; open it in a browser", path.display()),
    );
    Ok(())
}

fn is_ours_to_replace(path: &Path) -> Result<bool> {
    let mut file = File::open(path)?;
    let length = file.metadata()?.len();
    let mut glance = |start: u64| -> Result<String> {
        let mut bytes = Vec::new();
        file.seek(SeekFrom::Start(start))?;
        file.by_ref().take(GLANCE).read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into())
    };
    Ok(length == 0
        || (view::is_a_trace(&glance(0)?)
            && view::ends_as_a_trace(&glance(length.saturating_sub(GLANCE))?)))
}
