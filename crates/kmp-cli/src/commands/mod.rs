//! The command line: one file a subcommand, with its arguments.

mod completions;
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
use clap::Parser;

/// Learn KMP string matching: solve, watch, write, judge, submit
#[derive(Parser)]
#[command(name = "kmp", version)]
pub(crate) enum Command {
    /// List the problems, their approaches, and what each costs
    List,
    Solve(solve::Solve),
    Table(table::Table),
    Trace(trace::Trace),
    New(new::New),
    Judge(judge::Judge),
    Export(export::Export),
    Completions(completions::Completions),
}

impl Command {
    pub(crate) fn run(self) -> Result<ExitCode> {
        match self {
            Self::List => list::run(),
            Self::Solve(solve) => solve.run(),
            Self::Table(table) => table.run(),
            Self::Trace(trace) => trace.run(),
            Self::New(new) => new.run(),
            Self::Judge(judge) => judge.run(),
            Self::Export(export) => export.run(),
            Self::Completions(completions) => {
                completions.run(<Self as clap::CommandFactory>::command())
            }
        }
    }
}
