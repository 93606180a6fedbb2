//! `kmp trace`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::Args;
use kmp_judge::{DEFAULT_TIME_LIMIT_SECONDS, Language, Submission, languages};
use kmp_problems::Problem;
use kmp_values::text::count;
use kmp_values::{Value, files};

use super::judge::{MAX_SOURCE_MIB, parse_seconds};
use super::options::{Choice, Input, is_standard_stream, language_of};
use super::view::View;
use crate::terminal::{self, Progress};

/// Watch a solution run on your own input, step by step
#[derive(Args)]
pub(crate) struct Trace {
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    input: Input,
    /// Which case to trace, counting from 1, where the input holds several
    #[arg(long, value_name = "N")]
    case: Option<usize>,
    /// Step through your own solution instead, and mark its first wrong step. This runs the file
    #[arg(long, value_name = "FILE", conflicts_with_all = ["approach", "quiz", "json", "svg"])]
    code: Option<PathBuf>,
    /// The language of that file, where its extension does not tell
    #[arg(long, requires = "code", value_parser = languages::named)]
    lang: Option<&'static Language>,
    #[command(flatten)]
    view: View,
}

impl Trace {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let ((problem, approach), case) = (self.choice.find()?, self.case);
        let reads_stdin = self
            .input
            .file
            .input
            .as_deref()
            .is_some_and(is_standard_stream);
        ensure!(
            !(reads_stdin && self.view.quiz),
            "--quiz reads its answers from standard input, so give the case in another way"
        );
        ensure!(
            !(reads_stdin && self.code.as_deref().is_some_and(is_standard_stream)),
            "--code and --input cannot both read standard input"
        );
        let (mut seen, mut chosen) = (0, None);
        self.input.read(problem)?.for_each(|input, _| {
            seen += 1;
            if seen == case.unwrap_or(1) {
                chosen = Some(input.to_vec());
            }
            Ok(())
        })?;
        let choose = format!(
            "the input holds {}; choose one with --case, from 1 to {seen}",
            count(seen, "case")
        );
        ensure!(seen == 1 || case.is_some(), choose);
        let input = chosen.context(choose)?;
        self.view.show(&match &self.code {
            Some(file) => self.trace_own_code(problem, file, &input)?,
            None => problem.trace(approach, &input)?,
        })?;
        Ok(ExitCode::SUCCESS)
    }

    fn trace_own_code(
        &self,
        problem: &'static Problem,
        file: &Path,
        input: &[Value],
    ) -> Result<kmp_trace::Trace> {
        let (name, language) = (
            file.display().to_string(),
            language_of(self.lang, Some(file))?,
        );
        let source = &kmp_values::decode_code(&files::read(file, MAX_SOURCE_MIB)?)
            .with_context(|| name.clone())?;
        let time_limit = parse_seconds(DEFAULT_TIME_LIMIT_SECONDS)?;
        let submission = Submission {
            problem,
            language,
            source,
            own_cases: &[],
            time_limit,
            wants_a_hint: false,
        };
        terminal::catch_interrupts()?;
        let progress = Progress::new();
        kmp_judge::trace(&submission, &name, input, &|doing| progress.show(doing))
    }
}
