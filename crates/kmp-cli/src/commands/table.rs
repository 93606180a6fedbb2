//! `kmp table`

use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Args;
use kmp_messages::{id, message, sentences};
use kmp_trace::Convention;
use kmp_trace::style::{GREEN, RED, paint};
use kmp_trace::table::check::{self, Finding};
use kmp_trace::table::{entries, grid};
use kmp_values::text;

use super::options;
use super::view::View;
use crate::terminal;

#[derive(Args)]
#[command(about = message!(help_table))]
pub(crate) struct Table {
    #[arg(help = message!(help_pattern))]
    pattern: String,
    #[arg(long, help = convention_help(), value_parser = Convention::named)]
    convention: Option<Convention>,
    #[arg(help = message!(help_check))]
    #[arg(long, value_name = "ENTRIES", allow_hyphen_values = true, conflicts_with_all = ["trace", "View"])]
    check: Option<String>,
    #[arg(help = message!(help_table_trace))]
    #[arg(long)]
    trace: bool,
    #[command(flatten)]
    view: View,
}

fn convention_help() -> String {
    let names = Convention::all().iter().map(|convention| convention.name());
    message!(help_convention, names = text::list(names, id::list_or))
}

impl Table {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let (typed, convention) = (&self.pattern, self.convention.as_ref());
        if self.trace || self.view.quiz {
            self.view.show(&kmp_problems::trace_table(
                typed,
                self.convention.unwrap_or(Convention::Prefix),
            )?)?;
            return Ok(ExitCode::SUCCESS);
        }
        ensure!(!self.view.is_chosen(), message!(view_needs_trace));
        let pattern: Vec<char> = typed.chars().collect();
        kmp_values::check_length(pattern.len(), id::unit_characters)?;
        if let Some(typed) = &self.check {
            return check(
                &pattern,
                typed,
                convention.map_or(Convention::all(), std::slice::from_ref),
            );
        }
        if entries::unquoted(&pattern).is_some() {
            terminal::tell(id::label_note, &message!(pattern_keeps_quotes));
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
            let tables = conventions
                .iter()
                .map(|convention| message!(the_table, name = convention.name()));
            sentences([
                paint(GREEN, &message!(right)),
                message!(check_is, tables = text::list(tables, id::list_and)),
            ]) + "\n"
        }
        Finding::Wrong { nearest, why } => {
            let verdict = sentences([
                paint(RED, &message!(wrong)),
                message!(check_is_nearest, name = nearest.name()),
            ]);
            format!("{verdict}\n{why}\n")
        }
    })?;
    Ok(options::exit_code(matches!(finding, Finding::Right(_))))
}
