//! Where a trace goes: the arguments that `trace` and `table --trace` share.

use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Args;
use kmp_messages::{id, message};
use kmp_trace::{Trace, view};

use super::options::is_standard_stream;
use crate::{quiz, stepper, terminal};

const COLUMNS_WHEN_PIPED: usize = 80;
/// Read from each end of a file, to tell whether it is an earlier trace.
const EDGE_BYTES: u64 = 512;

#[derive(Args)]
#[group(multiple = false)]
pub(super) struct View {
    #[arg(help = message!(help_step))]
    #[arg(long)]
    step: bool,
    #[arg(help = message!(help_quiz))]
    #[arg(long)]
    pub quiz: bool,
    #[arg(help = message!(help_trace_json))]
    #[arg(long)]
    json: bool,
    #[arg(help = message!(help_html))]
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[arg(help = message!(help_svg))]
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
            message!(not_an_earlier_trace)
        );
        Ok(fs::write(path, content)?)
    };
    attempt().with_context(|| message!(cannot_write, name = path.display()))?;
    terminal::tell(
        id::label_note,
        &message!(page_written, name = path.display()),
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
