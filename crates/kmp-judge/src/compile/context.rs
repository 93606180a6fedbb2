//! One build: what is to be built and where, and the chores that every language has.

use std::cell::RefCell;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use kmp_code::{Code, Dialect};
use kmp_values::{Parameter, Signature, text};

use crate::report::Note;
use crate::run::process::Process;
use crate::run::program::Program;

const COMPILE_LIMIT: Duration = Duration::from_secs(180);
pub const NEEDS_MORE: &str = "This file needs another file, or an outside crate or package.\n\
                              The judge takes one file, with the libraries that LeetCode has.";

/// A program, or what the user should hear of why there is none.
pub type Built = Result<Program, String>;

#[derive(Clone, Copy, PartialEq)]
pub enum BuildProfile {
    Verdict,
    /// A verdict, with no check that LeetCode lacks.
    AsLeetCode,
    /// Many copies in one program, built quickly. It needs costly checks only to reproduce a crash.
    MutantBatch {
        is_checked: bool,
    },
}

#[derive(Default)]
pub struct Remarks {
    pub notes: Vec<Note>,
    pub warnings: Vec<String>,
    /// Notes that matter only if the solution fails.
    pub doubts: Vec<Note>,
    /// Why a failure would say nothing about the solution.
    pub excuse: Option<String>,
}

pub struct BuildContext<'a> {
    pub signature: &'a Signature,
    pub dialect: &'static Dialect,
    pub ending: &'static str,
    /// One, unless this is a trial.
    pub sources: &'a [String],
    pub profile: BuildProfile,
    pub folder: &'a Path,
    pub deadline: Option<Instant>,
    pub remarks: RefCell<Remarks>,
}

impl BuildContext<'_> {
    pub fn is_trial(&self) -> bool {
        matches!(self.profile, BuildProfile::MutantBatch { .. })
    }

    /// What a copy is called, and so what the tools call it.
    pub fn copy_name(&self, copy: usize) -> String {
        format!("solution{copy}.{}", self.ending)
    }

    pub fn copy_names(&self) -> Vec<String> {
        (0..self.sources.len())
            .map(|copy| self.copy_name(copy))
            .collect()
    }

    pub fn codes(&self) -> impl Iterator<Item = (usize, Code<'_>)> {
        self.sources
            .iter()
            .map(|source| Code::read(source, self.dialect))
            .enumerate()
    }

    pub fn note(&self, kind: &'static str, text: impl Into<String>) {
        self.remarks.borrow_mut().notes.push(Note {
            kind,
            text: text.into(),
        });
    }

    pub fn doubt(&self, kind: &'static str, text: impl Into<String>) {
        self.remarks.borrow_mut().doubts.push(Note {
            kind,
            text: text.into(),
        });
    }

    pub fn write(&self, name: &str, content: &str) -> Result<()> {
        fs::write(self.folder.join(name), content).context("cannot write to the temporary folder")
    }

    /// Its messages are searched for English words.
    pub fn command(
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

    /// Runs a tool in the folder. Gives its standard output, or all that it said if it failed.
    pub fn run(&self, command: Command) -> Result<Result<String, String>> {
        let tool = command.get_program().display().to_string();
        let finished = self.run_within(command, COMPILE_LIMIT)?;
        finished.with_context(|| format!("{tool} did not finish within {COMPILE_LIMIT:?}"))
    }

    /// `None` if it had to be stopped.
    pub fn run_within(
        &self,
        command: Command,
        limit: Duration,
    ) -> Result<Option<Result<String, String>>> {
        let (mut process, began) = (
            Process::start(command, self.folder, true, self.deadline)?,
            Instant::now(),
        );
        while began.elapsed() < limit {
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

    pub fn executable(&self, name: &str) -> PathBuf {
        self.folder
            .join(name)
            .with_extension(std::env::consts::EXE_EXTENSION)
    }

    pub fn program(&self, executable: PathBuf, arguments: &[&str]) -> Program {
        Program {
            folder: self.folder.into(),
            executable,
            arguments: arguments.iter().map(ToString::to_string).collect(),
            // Else glibc maps large blocks afresh on each call, which looks like growth.
            environment: [
                "MALLOC_MMAP_THRESHOLD_",
                "MALLOC_TOP_PAD_",
                "MALLOC_TRIM_THRESHOLD_",
            ]
            .map(|name| (name, Some((16 << 20).to_string())))
            .into(),
            overhead_mib: 16,
            warm_up: Duration::ZERO,
            read_crash: |_| None,
            is_stricter_than_leetcode: false,
            deadline: self.deadline,
        }
    }

    /// For a driver that learns the signature as it starts: `Text,List,Integer`, with the result last.
    pub fn types(&self) -> String {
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

/// Each of the programs with these names on the PATH, in order.
pub fn tools(names: &[&str]) -> Vec<PathBuf> {
    let found = names
        .iter()
        .flat_map(|name| which::which_all(name).into_iter().flatten());
    found
        .filter_map(|path| std::path::absolute(path).ok())
        .collect()
}

pub fn tool(names: &[&str], advice: &str) -> Result<PathBuf> {
    let first = tools(names).into_iter().next();
    first.with_context(|| format!("no {} is on the PATH; {advice}", names.join(" or ")))
}

/// A folder for what is built once and kept. `None` if the user has no such place.
pub fn cache(name: &str) -> Option<PathBuf> {
    let folder = dirs::cache_dir()?.join("kmp").join(name);
    fs::create_dir_all(&folder).ok().map(|()| folder)
}

pub fn lacks_method(heading: &str) -> String {
    format!("The judge found no method to call. It needs this one:\n    {heading}")
}

pub fn needs_more(errors: &str) -> String {
    format!("{NEEDS_MORE}\n\n{errors}")
}

/// Each parameter in a language's own words, given also its index.
pub fn each_parameter(
    signature: &Signature,
    separator: &str,
    spell: impl Fn(usize, &Parameter) -> String,
) -> String {
    text::join(
        signature
            .parameters
            .iter()
            .enumerate()
            .map(|(index, parameter)| spell(index, parameter)),
        separator,
    )
}

/// The digits that directly follow the first `sign` that has some.
pub fn number_after(text: &str, sign: &str) -> Option<usize> {
    let digits = |rest: &str| {
        rest.split(|letter: char| !letter.is_ascii_digit())
            .next()?
            .parse()
            .ok()
    };
    text.split(sign).skip(1).find_map(digits)
}
