//! Process groups and signals, on Linux and macOS.

use std::io::{self, Write};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

use rustix::process::{Pid, Signal, kill_process_group};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use signal_hook::iterator::Signals;

use crate::interrupt;

/// Keeps the last line that it reads, and acts when the judge's end of the pipe closes.
const WATCHDOG_SCRIPT: &str = r#"while read -r line; do groups=$line; done
[ -z "$groups" ] || kill -s KILL -- $groups
command -p rm -rf -- "$0""#;

struct Running {
    groups: Vec<Pid>,
    watchdog: Option<ChildStdin>,
}

static RUNNING: Mutex<Running> = Mutex::new(Running {
    groups: Vec::new(),
    watchdog: None,
});

impl Running {
    fn lock() -> MutexGuard<'static, Self> {
        RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn signal_all(&self, signal: Signal) {
        // It fails only for a group that has ended.
        self.groups
            .iter()
            .for_each(|&group| _ = kill_process_group(group, signal));
    }

    fn tell_watchdog(&mut self) {
        let line = String::from_iter(
            self.groups
                .iter()
                .map(|group| format!("-{} ", group.as_raw_nonzero())),
        );
        if let Some(watchdog) = &mut self.watchdog {
            let _ = watchdog.write_all((line + "\n").as_bytes());
        }
    }
}

/// A process, with all that it starts.
pub(super) struct Group(Option<Pid>);

impl Group {
    pub(super) fn spawn(command: &mut Command) -> io::Result<(Child, Self)> {
        let mut running = Running::lock();
        let child = command.process_group(0).spawn()?;
        let group = Pid::from_child(&child);
        running.groups.push(group);
        running.tell_watchdog();
        Ok((child, Self(Some(group))))
    }

    pub(super) fn kill(&mut self) {
        if let Some(group) = self.0.take() {
            let mut running = Running::lock();
            let _ = kill_process_group(group, Signal::KILL);
            running.groups.retain(|&other| other != group);
            running.tell_watchdog();
        }
    }
}

/// Ends every group and removes a folder, even if the judge is killed with no chance to do so.
pub(crate) struct Watchdog(Option<Child>);

impl Watchdog {
    /// Judging goes on without one where none can be started.
    pub(crate) fn start(folder: &Path) -> Self {
        let mut command = Command::new("/bin/sh");
        command
            .args(["-c", WATCHDOG_SCRIPT])
            .arg(folder)
            .process_group(0);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .ok();
        Running::lock().watchdog = child.as_mut().and_then(|child| child.stdin.take());
        Self(child)
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        Running::lock().watchdog = None;
        self.0.as_mut().map(Child::wait);
    }
}

/// From here on, Ctrl-C and its like end a wait with an error, and Ctrl-Z stops the solution too.
pub fn handle_signals() -> anyhow::Result<()> {
    let mut signals = Signals::new([SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP])?;
    thread::spawn(move || {
        for signal in signals.forever() {
            if signal == SIGTSTP {
                suspend()
            } else {
                interrupt::request()
            }
        }
    });
    Ok(())
}

/// The terminal stops only the judge's own group. Holding the lock keeps new ones from starting.
fn suspend() {
    let running = Running::lock();
    running.signal_all(Signal::STOP);
    let _ = signal_hook::low_level::emulate_default_handler(SIGTSTP);
    running.signal_all(Signal::CONT);
}
