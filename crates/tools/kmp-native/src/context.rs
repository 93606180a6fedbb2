//! One build: what is to be built and where, and the chores that every toolchain has.

use std::cell::RefCell;
use std::ffi::OsStr;
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fs, thread};

use anyhow::{Context, Result};
use kmp_judge::languages::Script;
use kmp_judge::{Note, NoteKind, Remarks, Sources, When};
use kmp_messages::message;

use crate::process::{POLL_INTERVAL, Process};
use crate::program::Executable;

const COMPILE_LIMIT: Duration = Duration::from_secs(180);
/// What a program with no runtime of its own uses before the solution starts.
const MIN_OVERHEAD_MIB: u64 = 16;
/// Without these, glibc maps large blocks afresh on each call, which looks like superlinear time.
const ALLOCATOR_SETTINGS: [&str; 3] = [
    "MALLOC_MMAP_THRESHOLD_",
    "MALLOC_TOP_PAD_",
    "MALLOC_TRIM_THRESHOLD_",
];
const ALLOCATOR_KEEPS_BYTES: usize = 16 << 20;

/// A program, or the errors in the user's files.
pub(crate) type Built = Result<Executable, String>;
/// A tool's standard output, or all that it said if it failed.
pub(crate) type Output = Result<String, String>;

pub(crate) struct BuildContext<'a> {
    pub(crate) sources: Sources,
    pub(crate) folder: &'a Path,
    pub(crate) remarks: RefCell<Remarks>,
}

impl Deref for BuildContext<'_> {
    type Target = Sources;

    fn deref(&self) -> &Sources {
        &self.sources
    }
}

impl BuildContext<'_> {
    pub(crate) fn note(&self, when: When, kind: NoteKind, text: String) {
        let note = Note::new(kind, text);
        self.remarks.borrow_mut().notes.push((when, note));
    }

    pub(crate) fn write(&self, name: &str, content: &str) -> Result<()> {
        let path = self.folder.join(name);
        let folder = if name.contains('/') {
            path.parent().map_or(Ok(()), fs::create_dir_all)
        } else {
            Ok(())
        };
        folder
            .and_then(|()| fs::write(path, content))
            .context(message!(cannot_write_temporary_files))
    }

    /// For a file that holds nothing of the user's.
    pub(crate) fn write_own(&self, name: &str, content: &str) -> Result<()> {
        self.write(&self.own(name), &self.own(content))
    }

    /// Gives its driver's arguments.
    pub(crate) fn write_script(&self, script: Script) -> Result<Vec<String>> {
        for (name, text) in &script.files {
            self.write(name, text)?;
        }
        self.remarks.replace(script.remarks);
        Ok(script.arguments)
    }

    /// Its messages are searched for English words.
    pub(crate) fn command(
        &self,
        tool: impl AsRef<OsStr>,
        arguments: impl IntoIterator<Item = impl AsRef<OsStr>>,
    ) -> Command {
        let mut command = Command::new(tool);
        command
            .args(arguments)
            .env("LANGUAGE", "en")
            .env("LC_MESSAGES", "C");
        command
    }

    /// Runs a tool in the folder.
    pub(crate) fn run(&self, command: Command) -> Result<Output> {
        let tool = command.get_program().display().to_string();
        let finished = self.run_within(command, COMPILE_LIMIT)?;
        finished.with_context(|| {
            message!(
                tool_did_not_finish,
                tool,
                compile_limit = format!("{:?}", COMPILE_LIMIT)
            )
        })
    }

    /// `None` if it had to be stopped.
    pub(crate) fn run_within(&self, command: Command, limit: Duration) -> Result<Option<Output>> {
        let mut process = Process::start(command, self.folder, true)?;
        while process.usage().wall < limit {
            thread::sleep(POLL_INTERVAL);
            if let Some(status) = process.status()? {
                let (stdout, stderr) = process.end();
                let said = |text: String| text.replace("\r\n", "\n");
                return Ok(Some(if status.success() {
                    Ok(said(stdout))
                } else {
                    Err(said(stdout + &stderr))
                }));
            }
        }
        Ok(None)
    }

    pub(crate) fn executable(&self, name: &str) -> PathBuf {
        self.folder
            .join(name)
            .with_extension(std::env::consts::EXE_EXTENSION)
    }

    pub(crate) fn program(&self, executable: PathBuf, arguments: &[&str]) -> Executable {
        Executable {
            executable,
            arguments: arguments.iter().map(ToString::to_string).collect(),
            environment: ALLOCATOR_SETTINGS
                .map(|name| (name, Some(ALLOCATOR_KEEPS_BYTES.to_string())))
                .into(),
            overhead_mib: MIN_OVERHEAD_MIB,
            warm_up: Duration::ZERO,
            read_crash: |_| None,
            checks_overflow: false,
        }
    }
}
