//! One line on a terminal's standard error, gone when the verdict comes.

use std::io::{self, IsTerminal};

use crossterm::execute;
use crossterm::style::Print;
use crossterm::terminal::{Clear, ClearType};

pub struct Progress {
    is_shown: bool,
}

impl Progress {
    pub fn new() -> Self {
        Self {
            is_shown: io::stderr().is_terminal() && !cfg!(test),
        }
    }

    pub fn show(&self, doing: &str) {
        if self.is_shown {
            let _ = execute!(
                io::stderr(),
                Print('\r'),
                Clear(ClearType::CurrentLine),
                Print(doing)
            );
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.show("");
    }
}
