//! The command line: one file a subcommand, with its arguments.

mod export;
mod list;
mod options;
mod solve;
mod table;
mod trace;
mod view;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

/// Learn KMP string matching: solve, watch, write, judge, submit.
#[derive(Parser)]
#[command(name = "kmp", version)]
pub enum Command {
    /// List the problems, their approaches, and what each costs
    List,
    /// Answer a problem on your own input
    Solve(solve::Solve),
    /// Show a pattern's table in every convention, or check your own
    Table(table::Table),
    /// Watch a solution run on your own input, step by step
    Trace(trace::Trace),
    /// Print one of our solutions as a single file for LeetCode
    Export(export::Export),
}

impl Command {
    pub fn run(self) -> Result<ExitCode> {
        match self {
            Self::List => list::run(),
            Self::Solve(solve) => solve.run(),
            Self::Table(table) => table.run(),
            Self::Trace(trace) => trace.run(),
            Self::Export(export) => export.run(),
        }
    }
}

/// 0 if a check passed, 1 if it failed.
fn exit_code(passed: bool) -> ExitCode {
    ExitCode::from(u8::from(!passed))
}
