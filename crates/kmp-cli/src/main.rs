//! The `kmp` command: arguments, the terminal and exit codes. It knows nothing of how anything is
//! computed. Start with `commands`, which has a file for each subcommand.
//!
//! Exit codes: 0 for success, 1 for a failed check, 2 for bad usage or input.

mod answers;
mod commands;
mod export;
mod fields;
mod locale;
mod overview;
mod quiz;
mod record_file;
mod review;
mod saving;
mod starter;
mod stepper;
mod suggestions;
mod terminal;
mod trace_file;
mod usage;
mod verdict;
mod watch;

use std::io;
use std::process::ExitCode;

use clap::Parser;
use kmp_messages::id;
use kmp_native::interrupt;
use kmp_values::text;

const COULD_NOT_RUN: u8 = 2;
/// What shells report for a command that Ctrl-C ended.
const INTERRUPTED: u8 = 130;

fn main() -> ExitCode {
    let run = || match commands::Cli::try_parse() {
        Ok(cli) => cli.run(),
        Err(usage) => Ok(usage::report(&usage)),
    };
    locale::choose()
        .and_then(|()| run())
        .unwrap_or_else(|error| {
            if error.is::<interrupt::Interrupted>() {
                return ExitCode::from(INTERRUPTED);
            }
            let kind = error.downcast_ref().map(io::Error::kind);
            if kind == Some(io::ErrorKind::BrokenPipe) {
                return ExitCode::SUCCESS;
            }
            terminal::tell(id::label_error, &text::with_causes(&error));
            ExitCode::from(COULD_NOT_RUN)
        })
}
