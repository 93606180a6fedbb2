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
    /// Write a starter file for your own solution
    New(new::New),
    /// Test your solution, and explain what is wrong with it
    ///
    /// The judge runs your code with your rights. It is no sandbox: judge only code that you trust.
    ///
    /// Exit 0 if accepted, 1 for any other verdict, 2 if it could not judge.
    #[command(
        after_help = "The judge is no sandbox: it runs the file with your rights.",
        after_long_help = ""
    )]
    Judge(judge::Judge),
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
            Self::New(new) => new.run(),
            Self::Judge(judge) => judge.run(),
            Self::Export(export) => export.run(),
        }
    }
}

/// 0 if a check passed, 1 if it failed.
fn exit_code(passed: bool) -> ExitCode {
    ExitCode::from(u8::from(!passed))
}
