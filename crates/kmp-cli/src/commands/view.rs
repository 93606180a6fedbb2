//! Where a trace goes: the arguments that `trace` and `table --trace` share.

use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Args;
use kmp_trace::{Trace, view};

use super::options::is_standard_stream;
use crate::{quiz, stepper, terminal};

const COLUMNS_WHEN_PIPED: usize = 80;
/// Read from each end of a file, to tell whether it is an earlier trace.
const EDGE_BYTES: u64 = 512;

#[derive(Args)]
#[group(multiple = false)]
pub(super) struct View {
    /// Go forward and back by key
    #[arg(long)]
    step: bool,
    /// Stop before each entry of the table, each fallback and some steps of the search, and ask for the number
    #[arg(long)]
    pub quiz: bool,
    /// Print the answer, the comparison counts and the steps as one JSON object
    #[arg(long)]
    json: bool,
    /// Write a page that plays the steps in a browser
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Write an animation that plays inside Markdown
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

impl View {
    pub(super) fn is_chosen(&self) -> bool {
        self.step || self.quiz || self.json || self.html.is_some() || self.svg.is_some()
    }

    pub(super) fn show(&self, trace: &Trace) -> Result<()> {
        let columns = terminal::columns().unwrap_or(COLUMNS_WHEN_PIPED);
        if let Some(path) = &self.html {
            save(path, &view::html::render(trace))
        } else if let Some(path) = &self.svg {
            save(path, &view::svg::render(trace)?)
        } else if self.json {
            Ok(terminal::print(&view::json::render(trace))?)
        } else if self.step {
            stepper::run(trace)
        } else if self.quiz {
            quiz::run(trace, columns)
        } else {
            Ok(view::terminal::write(
                trace,
                columns,
                &mut terminal::stdout(),
            )?)
        }
    }
}

fn save(path: &Path, content: &str) -> Result<()> {
    if is_standard_stream(path) {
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
    let mut read_edge = |start: u64| -> Result<String> {
        let mut bytes = Vec::new();
        file.seek(SeekFrom::Start(start))?;
        file.by_ref().take(EDGE_BYTES).read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into())
    };
    Ok(length == 0
        || (view::is_a_trace(&read_edge(0)?)
            && view::ends_as_a_trace(&read_edge(length.saturating_sub(EDGE_BYTES))?)))
}
