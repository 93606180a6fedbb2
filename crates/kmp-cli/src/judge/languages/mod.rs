//! A language is one module here and one driver in `drivers/`. The drivers' protocol is in
//! [`super::runner`].

mod cpp;
mod java;
mod python;
mod rust;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use super::process::Process;
use super::runner::Program;
use crate::problems::Problem;
use crate::text;

/// The first is the default.
const LANGUAGES: [&Language; 4] = [&rust::RUST, &python::PYTHON, &cpp::CPP, &java::JAVA];
const COMPILE_LIMIT: Duration = Duration::from_secs(60);
const NEEDS_MORE: &str = "This file needs another file, or an outside crate or package.\n\
                          The judge takes one file that uses the standard library alone.";

pub struct Language {
    pub name: &'static str,
    /// Of file names. They serve as names for the language too.
    pub endings: &'static [&'static str],
    /// What the judge's copy of the file is called, and so what the compiler calls it.
    pub copy_name: &'static str,
    pub comment: &'static str,
    /// LeetCode's signature, with a body that compiles and fails.
    pub skeleton: fn(&Problem) -> String,
    pub build: fn(&Job) -> Result<Build>,
}

impl Language {
    pub fn named(name: &str) -> Result<&'static Self> {
        let name = name.to_lowercase();
        let is_named =
            |language: &&Self| language.name == name || language.endings.contains(&name.as_str());
        LANGUAGES.into_iter().find(is_named).with_context(|| {
            format!(
                "the languages are {}",
                text::join(LANGUAGES.map(|language| language.name), ", ")
            )
        })
    }

    pub fn of_file(path: &Path) -> &'static Self {
        let ending = path.extension().and_then(|ending| ending.to_str());
        ending
            .and_then(|ending| Self::named(ending).ok())
            .unwrap_or(LANGUAGES[0])
    }
}

pub struct Job<'a> {
    pub problem: &'a Problem,
    pub source: &'a str,
    /// Empty at first, and removed after the verdict.
    pub folder: &'a Path,
}

pub enum Build {
    Ready {
        program: Program,
        /// Present if `program` crashes on overflow, where LeetCode's build wraps round. It is
        /// called only on need, since most solutions never overflow.
        unchecked: Option<fn(&Job) -> Result<Program>>,
    },
    Failed(String),
}

impl Build {
    fn ready(program: Program) -> Self {
        Self::Ready {
            program,
            unchecked: None,
        }
    }

    fn needs_more(errors: &str) -> Self {
        Self::Failed(format!(
            "{NEEDS_MORE}

{errors}"
        ))
    }
}

fn lacks_method(signature: &str) -> String {
    format!(
        "The judge found no method to call. It needs this one, in `Solution`:
    {signature}"
    )
}

impl Job<'_> {
    fn write(&self, name: &str, content: &str) -> Result<()> {
        let path = self.folder.join(name);
        let written = fs::create_dir_all(path.parent().unwrap_or(self.folder))
            .and_then(|()| fs::write(&path, content));
        written.context("cannot write to the temporary folder")
    }

    /// Runs a tool in the folder. Gives its standard output, or all that it said if it failed.
    fn run(&self, tool: &Path, arguments: &[&str]) -> Result<Result<String, String>> {
        let mut command = Command::new(tool);
        // Its messages are searched for English words.
        command
            .args(arguments)
            .env("LANGUAGE", "en")
            .env("LC_MESSAGES", "C");
        let (mut process, began) = (Process::start(command, self.folder, true)?, Instant::now());
        loop {
            if let Some(status) = process.poll()? {
                let (stdout, stderr) = process.end();
                return Ok(if status.success() {
                    Ok(stdout)
                } else {
                    Err(stdout + &stderr)
                });
            }
            ensure!(
                began.elapsed() < COMPILE_LIMIT,
                "{} did not finish within {COMPILE_LIMIT:?}",
                tool.display()
            );
        }
    }

    /// The first of `names` on the PATH that works, with what it printed for `probe`.
    fn find_tool(&self, names: &[&str], probe: &[&str], advice: &str) -> Result<(PathBuf, String)> {
        for tool in names
            .iter()
            .filter_map(|name| std::path::absolute(which::which(name).ok()?).ok())
        {
            if let Ok(printed) = self.run(&tool, probe)? {
                return Ok((tool, printed));
            }
        }
        anyhow::bail!("no working {} is on the PATH; {advice}", names.join(" or "))
    }

    fn executable(&self, name: &str) -> PathBuf {
        self.folder
            .join(name)
            .with_extension(std::env::consts::EXE_EXTENSION)
    }

    fn program(&self, executable: PathBuf, arguments: &[&str]) -> Program {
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
            .map(|name| (name, (16 << 20).to_string()))
            .into(),
            overhead_mib: 16,
            warm_up: Duration::ZERO,
            read_crash: |_| None,
        }
    }
}

/// The method's name outside Rust.
fn camel_case(method: &str) -> String {
    let mut words = method.split('_');
    let first = words.next().unwrap_or("").to_string();
    words.fold(first, |name, word| {
        name + &word[..1].to_uppercase() + &word[1..]
    })
}

fn parameters(problem: &Problem, declare: fn(&str) -> String) -> String {
    text::join(problem.params.iter().copied().map(declare), ", ")
}
