//! Where a trace goes: the arguments that `trace` and `table --trace` share.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::terminal;
use crate::trace::{Trace, view};

const COLUMNS_WHEN_PIPED: usize = 80;

#[derive(Args)]
#[group(id = "view", multiple = false)]
pub struct View {
    /// Go forward and back by key
    #[arg(long)]
    step: bool,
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
    pub fn show(&self, trace: &Trace) -> Result<()> {
        if let Some(path) = &self.html {
            save(path, &view::html::render(trace))
        } else if let Some(path) = &self.svg {
            save(path, &view::svg::render(trace))
        } else if self.json {
            Ok(terminal::print(&view::json(trace))?)
        } else if self.step {
            view::stepper::run(trace)
        } else {
            let columns = terminal::columns().unwrap_or(COLUMNS_WHEN_PIPED);
            Ok(view::terminal::write(
                trace,
                columns,
                &mut terminal::stdout(),
            )?)
        }
    }
}

fn save(path: &Path, content: &str) -> Result<()> {
    if path == Path::new("-") {
        return Ok(terminal::print(content)?);
    }
    let attempt = || {
        if path.is_file() {
            let mut head = Vec::new();
            File::open(path)?.take(512).read_to_end(&mut head)?;
            ensure!(
                head.is_empty() || String::from_utf8_lossy(&head).contains(view::SIGNATURE),
                "it exists and is not an earlier trace; choose another name"
            );
        }
        Ok(fs::write(path, content)?)
    };
    attempt().with_context(|| format!("cannot write {}", path.display()))?;
    terminal::tell(
        "note",
        &format!("wrote {}; open it in a browser", path.display()),
    );
    Ok(())
}
