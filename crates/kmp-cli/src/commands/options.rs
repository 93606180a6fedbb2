//! Arguments that several subcommands share: for each, its declaration and how it is read.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Args;
use kmp_judge::{Language, languages};
use kmp_messages::{id, message};
use kmp_problems::{Approach, DEFAULT_APPROACH, Problem};
use kmp_values::{Cases, Encoding, Remark, text};

use crate::terminal;

#[derive(Args)]
pub(super) struct ProblemName {
    #[arg(help = message!(help_problem))]
    problem: String,
}

impl ProblemName {
    pub(super) fn find(&self) -> Result<&'static Problem> {
        kmp_problems::find(&self.problem)
    }
}

#[derive(Args)]
pub(super) struct Choice {
    #[command(flatten)]
    problem: ProblemName,
    #[arg(help = message!(help_approach))]
    #[arg(long, default_value = DEFAULT_APPROACH)]
    approach: String,
}

impl Choice {
    pub(super) fn find(&self) -> Result<(&'static Problem, &'static Approach)> {
        let problem = self.problem.find()?;
        Ok((problem, problem.approach(&self.approach)?))
    }
}

#[derive(Args)]
pub(super) struct CaseFile {
    #[arg(help = message!(help_input))]
    #[arg(long, value_name = "CASES")]
    pub input: Option<PathBuf>,
    #[arg(help = message!(help_encoding))]
    #[arg(long, value_name = "NAME", requires = "input", value_parser = kmp_values::encoding_by_name)]
    encoding: Option<&'static Encoding>,
}

impl CaseFile {
    pub(super) fn read(&self, problem: &'static Problem) -> Result<Option<Cases>> {
        let read = |path: &PathBuf| {
            let looks_like_a_case = path.to_string_lossy().contains(['=', '"', '[']);
            ensure!(
                !looks_like_a_case || path.exists(),
                message!(input_takes_a_file)
            );
            Cases::from_file(path, self.encoding, &problem.signature).map(after_showing_remarks)
        };
        self.input.as_ref().map(read).transpose()
    }
}

#[derive(Args)]
#[group(skip)]
pub(super) struct Input {
    #[arg(help = message!(help_values))]
    #[arg(allow_negative_numbers = true, conflicts_with = "input")]
    values: Vec<String>,
    #[command(flatten)]
    pub file: CaseFile,
}

impl Input {
    pub(super) fn is_empty(&self) -> bool {
        self.values.is_empty() && self.file.input.is_none()
    }

    pub(super) fn read(&self, problem: &'static Problem) -> Result<Cases> {
        match self.file.read(problem)? {
            Some(cases) => Ok(cases),
            None => {
                Cases::from_arguments(&self.values, &problem.signature).map(after_showing_remarks)
            }
        }
    }
}

fn after_showing_remarks(cases: Cases) -> Cases {
    for remark in &cases.remarks {
        match remark {
            Remark::Note(note) => terminal::tell(id::label_note, note),
            Remark::Warning(warning) => terminal::tell(id::label_warning, warning),
        }
    }
    cases
}

#[derive(Args)]
pub(super) struct LanguageName {
    #[arg(long, help = language_help(), value_parser = languages::named)]
    lang: Option<&'static Language>,
}

fn language_help() -> String {
    let names = text::list(
        languages::ALL.iter().map(|language| language.name),
        id::list_or,
    );
    message!(help_lang, names)
}

impl LanguageName {
    pub(super) fn find(&self, file: Option<&Path>) -> Result<&'static Language> {
        language_of(self.lang, file)
    }
}

/// As `--lang` says, or else the file's extension.
pub(super) fn language_of(
    named: Option<&'static Language>,
    file: Option<&Path>,
) -> Result<&'static Language> {
    let (None, Some(file)) = (named, file.filter(|file| !is_standard_stream(file))) else {
        return Ok(named.unwrap_or(languages::ALL[0]));
    };
    Ok(languages::of_file(file)?.unwrap_or_else(|| {
        let note = message!(taken_for_rust, name = file.display());
        terminal::tell(id::label_note, &note);
        languages::ALL[0]
    }))
}

pub(super) fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// 0 if a check passed, 1 if it failed.
pub(super) fn exit_code(passed: bool) -> ExitCode {
    u8::from(!passed).into()
}
