//! Job objects and Ctrl-C, on Windows.

use std::io;
use std::os::windows::io::AsRawHandle;
use std::path::Path;
use std::process::{Child, Command};

use win32job::{ExtendedLimitInfo, Job};

use crate::interrupt;

/// A process, with all that it starts. Windows ends them when the job's handle is closed, which it
/// also does for a judge that is killed.
pub(super) struct Group(Option<Job>);

impl Group {
    pub(super) fn spawn(command: &mut Command) -> io::Result<(Child, Self)> {
        let job = Job::create_with_limit_info(ExtendedLimitInfo::new().limit_kill_on_job_close())?;
        let child = command.spawn()?;
        // It fails only for a process that has ended already.
        let _ = job.assign_process(child.as_raw_handle() as isize);
        Ok((child, Self(Some(job))))
    }

    pub(super) fn kill(&mut self) {
        drop(self.0.take());
    }
}

/// Job objects need none. The folder of a judge that is killed stays in the temporary folder.
pub(crate) struct Watchdog;

impl Watchdog {
    pub(crate) fn start(_folder: &Path) -> Self {
        Self
    }
}

/// From here on, Ctrl-C ends a wait with an error.
pub fn handle_signals() -> anyhow::Result<()> {
    Ok(ctrlc::set_handler(interrupt::request)?)
}
