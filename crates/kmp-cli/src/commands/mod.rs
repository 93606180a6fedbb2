//! The command line: one file a subcommand, with its arguments.

mod export;
mod judge;
mod list;
mod new;
mod options;
mod solve;
mod table;
mod trace;
mod view;

use std::process::ExitCode;

use anyhow::Result;
use clap::{ArgMatches, Command};

type Subcommand = (fn() -> Command, fn(&ArgMatches) -> Result<ExitCode>);

const SUBCOMMANDS: [Subcommand; 7] = [
    (list::command, list::run),
    (solve::command, solve::run),
    (table::command, table::run),
    (trace::command, trace::run),
    (new::command, new::run),
    (judge::command, judge::run),
    (export::command, export::run),
];

pub fn command() -> Command {
    Command::new("kmp")
        .about("Learn KMP string matching: solve, watch, write, judge, submit")
        .version(env!("CARGO_PKG_VERSION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(SUBCOMMANDS.map(|(command, _)| command()))
}

pub fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let chosen = SUBCOMMANDS
        .iter()
        .find_map(|(command, run)| Some((run, matches.subcommand_matches(command().get_name())?)));
    let (run, matches) = chosen.expect("clap requires a subcommand");
    run(matches)
}
