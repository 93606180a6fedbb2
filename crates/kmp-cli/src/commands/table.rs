//! `kmp table`

use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Args;
use kmp_trace::style::{GREEN, RED, paint};
use kmp_trace::table::check::{self, Finding};
use kmp_trace::table::{entries, grid};
use kmp_trace::{Convention, Trace};
use kmp_values::text;

use super::options;
use super::view::View;
use crate::terminal;

/// Show a pattern's table in every convention, or check your own
#[derive(Args)]
pub(crate) struct Table {
    /// The pattern, character for character
    pattern: String,
    #[arg(long, help = convention_help(), value_parser = Convention::named)]
    convention: Option<Convention>,
    /// Check a table that you worked out, such as "-1 0 1 0 1 2"; exit 1 if it is wrong
    #[arg(long, value_name = "ENTRIES", allow_hyphen_values = true, conflicts_with_all = ["trace", "View"])]
    check: Option<String>,
    /// Show the table being built, step by step
    #[arg(long)]
    trace: bool,
    #[command(flatten)]
    view: View,
}

fn convention_help() -> String {
    let names = Convention::all().iter().map(|convention| convention.name());
    format!("Use this convention alone: {}", text::list(names, "or"))
}

impl Table {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let (typed, convention) = (&self.pattern, self.convention.as_ref());
        if self.trace || self.view.quiz {
            self.view.show(&Trace::of_table(
                typed,
                self.convention.unwrap_or(Convention::Prefix),
            )?)?;
            return Ok(ExitCode::SUCCESS);
        }
        ensure!(
            !self.view.is_chosen(),
            "that is a way to show the table being built, so add --trace"
        );
        let pattern: Vec<char> = typed.chars().collect();
        kmp_values::check_length(pattern.len(), "characters")?;
        if let Some(typed) = &self.check {
            return check(
                &pattern,
                typed,
                convention.map_or(Convention::all(), std::slice::from_ref),
            );
        }
        if entries::unquoted(&pattern).is_some() {
            terminal::tell(
                "note",
                "the pattern is taken character for character, quotes included",
            );
        }
        terminal::print(&match convention {
            Some(convention) => text::join(convention.table(&pattern), " ") + "\n",
            None => grid::render(&pattern, terminal::columns()),
        })?;
        Ok(ExitCode::SUCCESS)
    }
}

fn check(pattern: &[char], typed: &str, conventions: &[Convention]) -> Result<ExitCode> {
    let entries = entries::parse(typed, pattern.len())?;
    let pattern = entries::unquoted(pattern)
        .filter(|_| entries.len() < pattern.len())
        .unwrap_or(pattern);
    let finding = check::check(pattern, &entries, conventions);
    terminal::print(&match &finding {
        Finding::Right(conventions) => {
            let names = text::join(
                conventions.iter().map(|convention| convention.name()),
                " and the ",
            );
            format!("{} That is the {names} table.\n", paint(GREEN, "Right."))
        }
        Finding::Wrong { nearest, why } => {
            format!(
                "{} It is nearest to the {} table.\n{why}\n",
                paint(RED, "Wrong."),
                nearest.name()
            )
        }
    })?;
    Ok(options::exit_code(matches!(finding, Finding::Right(_))))
}
