//! All that differs between operating systems.

use std::io;
use std::process::{Command, ExitStatus};

use process_wrap::std::{ChildWrapper, CommandWrap};

/// Starts a process such that killing it also kills whatever it has started.
pub fn spawn_group(command: Command) -> io::Result<Box<dyn ChildWrapper>> {
    let mut command = CommandWrap::from(command);
    #[cfg(unix)]
    command.wrap(process_wrap::std::ProcessGroup::leader());
    // Here it dies even if the judge is killed with no chance to clean up.
    #[cfg(target_os = "linux")]
    command.wrap(process_wrap::std::PropagateThreadDeath::default());
    #[cfg(windows)]
    command.wrap(process_wrap::std::JobObject);
    command.spawn()
}

/// Asks after the process itself. On Windows its wrapper would wait for the whole job, and a
/// compiler may leave a helper running.
pub fn try_wait_for_leader(child: &mut dyn ChildWrapper) -> io::Result<Option<ExitStatus>> {
    child.inner_mut().try_wait()
}
