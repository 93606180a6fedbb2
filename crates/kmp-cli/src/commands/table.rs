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
use crate::{quiz, terminal};

#[derive(Args)]
#[command(about = message!(help_table))]
pub(crate) struct Table {
    #[arg(help = message!(help_pattern))]
    #[arg(required_unless_present = "quiz")]
    pattern: Option<String>,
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
        let made_up = || kmp_problems::quiz::new_pattern(quiz::seed());
        let typed = &self.pattern.unwrap_or_else(made_up);
        let convention = self.convention.as_ref();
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
    let finding = check::check_typed(pattern, typed, conventions)?;
    let verdict = match finding {
        Finding::Right(_) => paint(GREEN, &message!(right)),
        Finding::Wrong { .. } => paint(RED, &message!(wrong)),
    };
    terminal::print(&(sentences([verdict, finding.in_words()]) + "\n"))?;
    Ok(options::exit_code(matches!(finding, Finding::Right(_))))
}
