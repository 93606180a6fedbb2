//! Arguments that several subcommands share.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use encoding_rs::Encoding;

use crate::input::{self, Cases};
use crate::judge::Language;
use crate::problems::{self, Approach, Problem};

#[derive(Args)]
pub struct Choice {
    /// A number such as 28, or a crate's name such as strstr-28
    problem: String,
    /// One of those in `kmp list`
    #[arg(long, default_value = problems::DEFAULT_APPROACH)]
    approach: String,
}

impl Choice {
    pub fn resolve(&self) -> Result<(&'static Problem, &'static Approach)> {
        let problem = problems::find(&self.problem)?;
        Ok((problem, problem.approach(&self.approach)?))
    }
}

#[derive(Args)]
pub struct CaseFile {
    /// Read cases from a file, as pasted from LeetCode; - is standard input
    #[arg(long, value_name = "CASES")]
    input: Option<PathBuf>,
    /// The encoding of that file, where it cannot be told from the bytes
    #[arg(long, value_name = "NAME", requires = "input", value_parser = input::encoding_by_name)]
    encoding: Option<&'static Encoding>,
}

impl CaseFile {
    pub fn read(&self, problem: &Problem) -> Result<Option<Cases>> {
        let read = |path: &PathBuf| Cases::from_file(path, self.encoding, problem.params);
        self.input.as_ref().map(read).transpose()
    }
}

#[derive(Args)]
pub struct Input {
    /// The strings themselves, or LeetCode's form: 'haystack = "hello", needle = "ll"'
    #[arg(conflicts_with = "input")]
    strings: Vec<String>,
    #[command(flatten)]
    file: CaseFile,
}

impl Input {
    pub fn read(&self, problem: &Problem) -> Result<Cases> {
        match self.file.read(problem)? {
            Some(cases) => Ok(cases),
            None => Cases::from_arguments(&self.strings, problem.params),
        }
    }
}

#[derive(Args)]
pub struct Lang {
    /// rust, python, cpp or java [default: by the file's ending, else rust]
    #[arg(long, value_parser = Language::named)]
    lang: Option<&'static Language>,
}

impl Lang {
    pub fn resolve(&self, file: &Path) -> &'static Language {
        self.lang.unwrap_or_else(|| Language::of_file(file))
    }
}
