//! `kmp table`

use std::process::ExitCode;

use anyhow::Result;
use clap::Args;

use super::view::View;
use crate::table::check::{self, Finding};
use crate::table::{Convention, grid};
use crate::terminal::{self, GREEN, RED, paint};
use crate::trace::Trace;
use crate::{input, text};

#[derive(Args)]
#[command(mut_group("view", |view| view.requires("trace").conflicts_with("check")))]
pub struct Table {
    /// The pattern, letter for letter
    pattern: String,
    /// Use this convention alone
    #[arg(long)]
    convention: Option<Convention>,
    /// Check a table that you worked out, such as "-1 0 1 0 1 2"; exit 1 if it is wrong
    #[arg(long, value_name = "ENTRIES", allow_hyphen_values = true)]
    check: Option<String>,
    /// Show the table being built, step by step
    #[arg(long, conflicts_with = "check")]
    trace: bool,
    #[command(flatten)]
    view: View,
}

impl Table {
    pub fn run(self) -> Result<ExitCode> {
        if self.trace {
            let convention = self.convention.unwrap_or(Convention::Prefix);
            self.view
                .show(&Trace::of_table(&self.pattern, convention)?)?;
            return Ok(ExitCode::SUCCESS);
        }
        input::check_length(&self.pattern)?;
        let pattern: Vec<char> = self.pattern.chars().collect();
        if let Some(entries) = &self.check {
            return self.check(&pattern, entries);
        }
        terminal::print(&match self.convention {
            Some(convention) => text::join(convention.table(&pattern), " ") + "\n",
            None => grid::render(&pattern, terminal::columns()),
        })?;
        Ok(ExitCode::SUCCESS)
    }

    fn check(&self, pattern: &[char], entries: &str) -> Result<ExitCode> {
        let conventions = match &self.convention {
            Some(convention) => std::slice::from_ref(convention),
            None => Convention::all(),
        };
        let finding = check::check(pattern, &check::parse_entries(entries)?, conventions);
        terminal::print(&match &finding {
            Finding::Right(conventions) => {
                let names = text::join(conventions.iter().map(|c| c.name()), " and the ");
                format!("{} That is the {names} table.\n", paint(GREEN, "Right."))
            }
            Finding::Wrong { nearest, why } => {
                let verdict = paint(RED, "Wrong.");
                format!(
                    "{verdict} It is nearest to the {} table.\n{why}\n",
                    nearest.name()
                )
            }
        })?;
        Ok(super::exit_code(matches!(finding, Finding::Right(_))))
    }
}
