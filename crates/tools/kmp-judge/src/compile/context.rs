//! One build: what is to be built and where, and the chores that every language has.

use std::cell::RefCell;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use kmp_code::SourceFile;
use kmp_code::transform::{self, TextEdit};
use kmp_messages::message;
use kmp_values::{Parameter, Signature, text};

use super::diagnostics::FILE_STEM;
use crate::note::{Note, NoteKind};
use crate::preprocess::entry_point::EntryPoint;
use crate::run::process::Process;
use crate::run::program::Program;

const COMPILE_LIMIT: Duration = Duration::from_secs(180);
/// What a program with no runtime of its own uses before the solution starts.
const LEAST_OVERHEAD_MIB: u64 = 16;
/// Without these, glibc maps large blocks afresh on each call, which looks like superlinear time.
const ALLOCATOR_SETTINGS: [&str; 3] = [
    "MALLOC_MMAP_THRESHOLD_",
    "MALLOC_TOP_PAD_",
    "MALLOC_TRIM_THRESHOLD_",
];
const ALLOCATOR_KEEPS_BYTES: usize = 16 << 20;

/// A program, or the errors in the user's files.
pub(crate) type Built = Result<Program, String>;
/// A tool's standard output, or all that it said if it failed.
pub(crate) type Output = Result<String, String>;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum BuildProfile {
    Verdict,
    /// For a verdict, with no check that LeetCode lacks.
    AsLeetCode,
    /// Many mutants in one program, built quickly. It needs sanitizers only to reproduce a crash.
    Batch {
        has_sanitizers: bool,
    },
    /// A batch of one file, with the probes that its instrumentation calls.
    Probes,
}

/// One file to build, with the edits that instrument it.
pub(crate) struct Unit<'a> {
    pub(crate) file: &'a SourceFile,
    pub(crate) instrumentation: Vec<TextEdit>,
}

/// What a build found out along the way.
#[derive(Default)]
pub(crate) struct Remarks {
    pub(crate) notes: Vec<Note>,
    /// Notes that matter only if the solution fails.
    pub(crate) notes_on_failure: Vec<Note>,
    /// Notes that matter only if it is too slow, or superlinear.
    pub(crate) notes_when_slow: Vec<Note>,
    pub(crate) warnings: Vec<String>,
    pub(crate) incompatibility: Option<Incompatibility>,
}

/// Why a failure may say nothing about the solution. It is then reported as a compile error.
pub(crate) struct Incompatibility {
    pub(crate) message: String,
    /// It holds only for an error with one of these words, or for any failure if there are none.
    pub(crate) errors: &'static [&'static str],
}

pub(crate) struct BuildContext<'a> {
    pub(crate) signature: &'a Signature,
    /// One, unless this is a batch.
    pub(crate) units: &'a [Unit<'a>],
    pub(crate) profile: BuildProfile,
    pub(crate) folder: &'a Path,
    pub(crate) remarks: RefCell<Remarks>,
    pub(crate) extension: &'static str,
    pub(super) wants_a_class: bool,
    /// Stands for `kmp_` in our names. The user's file does not hold it.
    pub(super) prefix: &'a str,
    pub(super) deadline: Option<Instant>,
}

pub(super) fn file_name(index: usize, extension: &str) -> String {
    format!("{FILE_STEM}{index}.{extension}")
}

/// The user's files.
impl<'a> BuildContext<'a> {
    pub(crate) fn is_batch(&self) -> bool {
        matches!(
            self.profile,
            BuildProfile::Batch { .. } | BuildProfile::Probes
        )
    }

    pub(crate) fn has_probes(&self) -> bool {
        self.profile == BuildProfile::Probes
    }

    pub(crate) fn files(&self) -> impl Iterator<Item = (usize, &'a SourceFile)> {
        self.units.iter().map(|unit| unit.file).enumerate()
    }

    /// Mutants differ from each other too little to matter to a build.
    pub(crate) fn first_file(&self) -> &'a SourceFile {
        self.units[0].file
    }

    pub(crate) fn file_name(&self, index: usize) -> String {
        file_name(index, self.extension)
    }

    pub(crate) fn file_names(&self) -> Vec<String> {
        (0..self.units.len())
            .map(|index| self.file_name(index))
            .collect()
    }

    pub(crate) fn entry_point(&self, file: &'a SourceFile) -> Option<EntryPoint<'a>> {
        EntryPoint::find(file, self.signature, self.wants_a_class)
    }

    /// A file's text, with its instrumentation and the edits that calling it needs.
    pub(crate) fn source(&self, index: usize, mut edits: Vec<TextEdit>) -> String {
        edits.extend_from_slice(&self.units[index].instrumentation);
        transform::apply(self.units[index].file.text(), &edits)
    }

    pub(crate) fn note(&self, kind: NoteKind, text: impl Into<String>) {
        self.remarks.borrow_mut().notes.push(Note::new(kind, text));
    }

    pub(crate) fn note_on_failure(&self, kind: NoteKind, text: impl Into<String>) {
        self.remarks
            .borrow_mut()
            .notes_on_failure
            .push(Note::new(kind, text));
    }

    pub(crate) fn note_when_slow(&self, kind: NoteKind, text: impl Into<String>) {
        let notes = &mut self.remarks.borrow_mut().notes_when_slow;
        notes.push(Note::new(kind, text));
    }
}

/// Our own files, and the tools.
impl BuildContext<'_> {
    /// Our own code or file name, with each name in it made one that the user's file lacks.
    pub(crate) fn own(&self, code: &str) -> String {
        code.replace("kmp_", self.prefix)
            .replace("KMP_", &self.prefix.to_uppercase())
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
        let mut process = Process::start(command, self.folder, true, self.deadline)?;
        while process.usage().wall < limit {
            if let Some(status) = process.poll()? {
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

    pub(crate) fn program(&self, executable: PathBuf, arguments: &[&str]) -> Program {
        Program {
            folder: self.folder.into(),
            executable,
            arguments: arguments.iter().map(ToString::to_string).collect(),
            environment: ALLOCATOR_SETTINGS
                .map(|name| (name, Some(ALLOCATOR_KEEPS_BYTES.to_string())))
                .into(),
            overhead_mib: LEAST_OVERHEAD_MIB,
            warm_up: Duration::ZERO,
            read_crash: |_| None,
            checks_overflow: false,
            deadline: self.deadline,
        }
    }

    /// For a driver that learns the signature as it starts: `Text,List,Integer`, with the result last.
    pub(crate) fn types(&self) -> String {
        let kinds = self
            .signature
            .parameters
            .iter()
            .map(|parameter| parameter.kind);
        text::join(
            kinds
                .chain([self.signature.returns])
                .map(|kind| format!("{kind:?}")),
            ",",
        )
    }
}

/// Each parameter in a language's own words, given also its index.
pub(crate) fn each_parameter(
    signature: &Signature,
    separator: &str,
    spell: impl Fn(usize, &Parameter) -> String,
) -> String {
    let parameters = signature.parameters.iter().enumerate();
    text::join(
        parameters.map(|(index, parameter)| spell(index, parameter)),
        separator,
    )
}
