//! Standard output and standard error.

use std::io::{self, BufWriter, IsTerminal, Write};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

use crate::text;

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const BLUE: Style = AnsiColor::Cyan.on_default().bold();
pub const GREEN: Style = AnsiColor::Green.on_default().bold();
pub const RED: Style = AnsiColor::Red.on_default().bold();

pub fn paint(style: Style, text: &str) -> String {
    format!("{style}{text}{style:#}")
}

/// Standard output. Styles are stripped unless it is a terminal and `NO_COLOR` is unset.
pub fn stdout() -> impl Write {
    let choice = if io::stdout().is_terminal() {
        ColorChoice::Auto
    } else {
        ColorChoice::Never
    };
    BufWriter::new(AutoStream::new(io::stdout().lock(), choice))
}

/// Prints a finished result. A closed pipe is no error, so the exit code still tells the result.
pub fn print(text: &str) -> io::Result<()> {
    let mut out = stdout();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other,
    }
}

pub fn print_to_stderr(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// An error, warning or note on standard error.
pub fn tell(kind: &str, message: &str) {
    print_to_stderr(&format!("{kind}: {}\n", text::visible_lines(message)));
}

/// The terminal's width, or `COLUMNS` when the output is piped.
pub fn columns() -> Option<usize> {
    let measured = io::stdout().is_terminal().then(crossterm::terminal::size);
    match measured {
        Some(Ok((columns @ 1.., _))) => Some(columns.into()),
        _ => std::env::var("COLUMNS").ok()?.parse().ok(),
    }
}
