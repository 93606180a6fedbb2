//! A child process that cannot outlive its handle, or fill memory with its output.
//!
//! `unix.rs` and `windows.rs` have the same items, and hold all that differs in handling processes.

mod capture;
mod meter;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod os;

use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::{Context, Result};
use capture::Capture;
use kmp_judge::Usage;
use kmp_messages::message;
use meter::Meter;
pub(crate) use os::Watchdog;
pub use os::handle_signals;

use crate::interrupt;

pub(crate) const POLL_INTERVAL: Duration = Duration::from_millis(1);

pub(crate) struct Process {
    child: Child,
    group: os::Group,
    meter: Meter,
    stdout: Capture,
    stderr: Capture,
}

impl Process {
    /// It runs in `folder`, keeps its temporary files beside that, and finds standard input empty.
    pub(crate) fn start(mut command: Command, folder: &Path, keeps_stdout: bool) -> Result<Self> {
        // Go ignores a module that is at the top of the temporary folder.
        let temporary = folder.parent().unwrap_or(folder);
        command
            .current_dir(folder)
            .envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, temporary)));
        command.stdin(Stdio::null()).stderr(Stdio::piped());
        command.stdout(if keeps_stdout {
            Stdio::piped()
        } else {
            Stdio::null()
        });
        let (mut child, group) = os::Group::spawn(&mut command).with_context(|| {
            if Path::new(command.get_program()).starts_with(folder) {
                let temporary = std::env::temp_dir();
                message!(
                    cannot_run_in_the_temporary_folder,
                    folder = temporary.display()
                )
            } else {
                message!(cannot_run, program = command.get_program().display())
            }
        })?;
        Ok(Self {
            stdout: Capture::of(child.stdout.take()),
            stderr: Capture::of(child.stderr.take()),
            meter: Meter::new(child.id()),
            child,
            group,
        })
    }

    /// `None` while it runs. Its helpers may live on after it.
    pub(crate) fn status(&mut self) -> Result<Option<ExitStatus>> {
        interrupt::check()?;
        Ok(self.child.try_wait()?)
    }

    /// What it and all its descendants have used so far.
    pub(crate) fn usage(&mut self) -> Usage {
        self.meter.read()
    }

    /// Kills it if need be, and gives its standard output and standard error.
    pub(crate) fn end(mut self) -> (String, String) {
        self.kill();
        (self.stdout.text(), self.stderr.text())
    }

    fn kill(&mut self) {
        self.group.kill();
        self.meter.kill_descendants();
        // Both fail only if it has been waited for already.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
    }
}
