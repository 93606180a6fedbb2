//! The `kmp` command: arguments, the terminal and exit codes. It knows nothing of how anything is
//! computed. Start with `commands`, which has a file for each subcommand.
//!
//! Exit codes: 0 for success, 1 for a failed check, 2 for bad usage or input.

mod commands;
mod export;
mod quiz;
mod stepper;
mod terminal;
mod verdict;
mod watch;

use std::io;
use std::process::ExitCode;

use clap::Parser;
use kmp_judge::interrupt;
use kmp_values::text;

const COULD_NOT_RUN: u8 = 2;
/// What shells report for a command that Ctrl-C ended.
const INTERRUPTED: u8 = 130;

fn main() -> ExitCode {
    let command = match commands::Command::try_parse() {
        Ok(command) => command,
        Err(usage) => return report_usage(&usage),
    };
    command.run().unwrap_or_else(|error| {
        if error.is::<interrupt::Interrupted>() {
            return ExitCode::from(INTERRUPTED);
        }
        let kind = error.downcast_ref().map(io::Error::kind);
        if kind == Some(io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        terminal::tell("error", &format!("{error:#}"));
        ExitCode::from(COULD_NOT_RUN)
    })
}

/// clap quotes arguments as they were typed, so its errors are made safe like any other text.
fn report_usage(usage: &clap::Error) -> ExitCode {
    if usage.use_stderr() {
        terminal::print_to_stderr(&text::visible_lines(&usage.to_string()));
        ExitCode::from(COULD_NOT_RUN)
    } else {
        let _ = usage.print();
        ExitCode::SUCCESS
    }
}
