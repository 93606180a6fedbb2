//! `kmp table`

use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::{Arg, ArgMatches, Command};
use kmp_trace::style::{GREEN, RED, paint};
use kmp_trace::table::check::{self, Finding};
use kmp_trace::table::{entries, grid};
use kmp_trace::{Convention, Trace};
use kmp_values::text;

use super::options::{self, flag, option};
use super::view;
use crate::terminal;

pub fn command() -> Command {
    let names = text::list(
        Convention::all().iter().map(|convention| convention.name()),
        "or",
    );
    let command = Command::new("table").about("Show a pattern's table in every convention, or check your own").args([
        Arg::new("pattern").value_name("PATTERN").required(true).help("The pattern, letter for letter"),
        option("convention", "CONVENTION", "").help(format!("Use this convention alone: {names}")).value_parser(Convention::named),
        option("check", "ENTRIES", "Check a table that you worked out, such as \"-1 0 1 0 1 2\"; exit 1 if it is wrong").allow_hyphen_values(true),
        flag("trace", "Show the table being built, step by step").conflicts_with("check"),
    ]);
    view::with_args(command).mut_group(view::GROUP, |group| group.conflicts_with("check"))
}

pub fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let typed = options::given::<String>(matches, "pattern");
    let convention = matches.get_one::<Convention>("convention");
    if matches.get_flag("trace") || matches.get_flag("quiz") {
        view::show(
            matches,
            &Trace::of_table(typed, *convention.unwrap_or(&Convention::Prefix))?,
        )?;
        return Ok(ExitCode::SUCCESS);
    }
    ensure!(
        !matches.contains_id(view::GROUP),
        "that is a way to show the table being built, so add --trace"
    );
    let pattern: Vec<char> = typed.chars().collect();
    kmp_values::check_length(pattern.len(), "characters")?;
    if let Some(typed) = matches.get_one::<String>("check") {
        return check(
            &pattern,
            typed,
            convention.map_or(Convention::all(), std::slice::from_ref),
        );
    }
    if entries::unquoted(&pattern).is_some() {
        terminal::tell(
            "note",
            "the pattern is taken letter for letter, quotes included",
        );
    }
    terminal::print(&match convention {
        Some(convention) => text::join(convention.table(&pattern), " ") + "\n",
        None => grid::render(&pattern, terminal::columns()),
    })?;
    Ok(ExitCode::SUCCESS)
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
