//! A built solution with its driver, and a process that runs it.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result};
use async_trait::async_trait;
use kmp_judge::protocol::{CASES, PATCHES, REPLIES, Request};
use kmp_judge::{Ending, Polled, Program, Running, Runtime, Verdict};
use kmp_messages::message;
use tempfile::TempDir;

use crate::process::Process;
use crate::wait;

pub(crate) struct Executable {
    pub(crate) executable: PathBuf,
    pub(crate) arguments: Vec<String>,
    /// `None` unsets a variable.
    pub(crate) environment: Vec<(&'static str, Option<String>)>,
    /// These three are told at [`Runtime`].
    pub(crate) overhead_mib: u64,
    pub(crate) warm_up: Duration,
    pub(crate) checks_overflow: bool,
    /// Reads the runtime's last words on standard error, when it dies without a reply.
    pub(crate) read_crash: fn(&str) -> Option<Verdict>,
}

pub(crate) struct NativeProgram {
    pub(crate) executable: Executable,
    /// Where it was built, and runs.
    pub(crate) folder: TempDir,
}

struct Driver {
    process: Process,
    replies: File,
    read_crash: fn(&str) -> Option<Verdict>,
}

#[async_trait(?Send)]
impl Program for NativeProgram {
    fn runtime(&self) -> Runtime {
        let Executable {
            overhead_mib,
            warm_up,
            checks_overflow,
            ..
        } = self.executable;
        Runtime {
            overhead_mib,
            warm_up,
            checks_overflow,
            ..Runtime::default()
        }
    }

    async fn start(&self, request: &Request) -> Result<Box<dyn Running>> {
        let (executable, folder) = (&self.executable, self.folder.path());
        let write = || -> io::Result<File> {
            fs::write(folder.join(CASES), &request.cases)?;
            fs::write(folder.join(PATCHES), &request.patches)?;
            fs::write(folder.join(REPLIES), "")?;
            File::open(folder.join(REPLIES))
        };
        let replies = write().context(message!(cannot_write_temporary_files))?;
        let mut command = Command::new(&executable.executable);
        command
            .args(&executable.arguments)
            .args(request.arguments());
        for (name, value) in &executable.environment {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        Ok(Box::new(Driver {
            process: Process::start(command, folder, request.keeps_output)?,
            replies,
            read_crash: executable.read_crash,
        }))
    }
}

#[async_trait(?Send)]
impl Running for Driver {
    async fn poll(&mut self) -> Result<Polled> {
        wait::pause().await;
        // The status and the clocks are read first, so that no reply is missed or charged twice.
        let exit = self.process.status()?.map(|status| status.to_string());
        let (usage, mut replies) = (self.process.usage(), Vec::new());
        self.replies.read_to_end(&mut replies)?;
        Ok(Polled {
            replies,
            usage,
            exit,
        })
    }

    fn end(self: Box<Self>) -> Ending {
        let (mut printed, stderr) = self.process.end();
        let crash = (self.read_crash)(&stderr);
        if crash.is_none() {
            printed += &stderr;
        }
        Ending { printed, crash }
    }
}
