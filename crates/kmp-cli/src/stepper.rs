//! Shows one step at a time, moved by keys.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use anyhow::{Result, ensure};
use crossterm::event::{self, Event, KeyCode, KeyEventKind, KeyModifiers};
use crossterm::terminal::{self as tty, Clear, ClearType};
use crossterm::{cursor, execute};
use kmp_messages::{id, message};

use kmp_native::interrupt::{self, Interrupted};
use kmp_trace::Trace;
use kmp_trace::style::DIM;
use kmp_trace::view::terminal::Screen;
use kmp_values::text;

use crate::terminal;

/// Restores the terminal when dropped: on a return, an error, a signal or a panic.
struct FullScreen;

impl FullScreen {
    fn enter() -> io::Result<Self> {
        let guard = Self;
        tty::enable_raw_mode()?;
        execute!(io::stdout(), tty::EnterAlternateScreen, cursor::Hide)?;
        Ok(guard)
    }
}

impl Drop for FullScreen {
    fn drop(&mut self) {
        let _ = execute!(io::stdout(), cursor::Show, tty::LeaveAlternateScreen);
        let _ = tty::disable_raw_mode();
    }
}

pub(crate) fn run(trace: &Trace) -> Result<()> {
    ensure!(io::stdout().is_terminal(), message!(step_needs_a_terminal));
    terminal::catch_interrupts()?;
    let _full_screen = FullScreen::enter()?;
    // Reading never returns once the terminal is closed, so it has a thread of its own.
    let (sender, events) = mpsc::channel();
    thread::spawn(move || while sender.send(event::read()).is_ok() {});
    let last = trace.steps.len() - 1;
    let mut index = trace.first_wrong_step().unwrap_or(0);
    loop {
        draw(trace, index)?;
        let event = loop {
            interrupt::check()?;
            ensure!(io::stdout().is_terminal(), Interrupted);
            if let Ok(event) = events.recv_timeout(Duration::from_millis(100)) {
                break event?;
            }
        };
        let key = match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => key,
            _ => continue,
        };
        index = match key.code {
            KeyCode::Char('c') if key.modifiers == KeyModifiers::CONTROL => {
                return Err(Interrupted.into());
            }
            KeyCode::Char('q') | KeyCode::Esc => return Ok(()),
            KeyCode::Right | KeyCode::Down | KeyCode::Enter | KeyCode::Char(' ' | 'l' | 'n') => {
                last.min(index + 1)
            }
            KeyCode::Left | KeyCode::Up | KeyCode::Backspace | KeyCode::Char('h' | 'p') => {
                index.saturating_sub(1)
            }
            KeyCode::Char('w') => trace.first_wrong_step().unwrap_or(index),
            KeyCode::Home => 0,
            KeyCode::End => last,
            _ => index,
        };
    }
}

fn draw(trace: &Trace, index: usize) -> io::Result<()> {
    let (columns, rows) = tty::size()
        .ok()
        .filter(|size| size.0 > 0)
        .unwrap_or((80, 24));
    let screen = Screen::new(trace, columns.into());
    let parts = [
        screen.header(),
        screen.step(index),
        screen.paragraph(
            DIM,
            &text::join(
                [
                    Some(id::step_keys),
                    trace.first_wrong_step().map(|_| id::step_key_for_wrong),
                ]
                .into_iter()
                .flatten(),
                "   ",
            ),
        ),
    ];
    let lines = parts.join(&String::new());
    // On a short screen the header goes first.
    let lines = &lines[lines.len().saturating_sub(rows.into())..];
    execute!(io::stdout(), cursor::MoveTo(0, 0), Clear(ClearType::All))?;
    let mut out = terminal::stdout();
    out.write_all(lines.join("\r\n").as_bytes())?;
    out.flush()
}
