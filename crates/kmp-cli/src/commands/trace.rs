//! `kmp trace`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::Args;
use kmp_judge::{DEFAULT_TIME_LIMIT_SECONDS, Language, MAX_SOURCE_MIB, Submission, languages};
use kmp_messages::message;
use kmp_native::{NativeHost, block_on};
use kmp_problems::Problem;
use kmp_problems::quiz::{QUIZ_PROBLEM, new_search};
use kmp_values::{Value, files};

use super::judge::parse_seconds;
use super::options::{Choice, Input, is_standard_stream, language_of};
use super::view::View;
use crate::quiz;
use crate::terminal::{self, Progress};

#[derive(Args)]
#[command(about = message!(help_trace))]
pub(crate) struct Trace {
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    input: Input,
    #[arg(help = message!(help_case))]
    #[arg(long, value_name = "N", value_parser = parse_case)]
    case: Option<usize>,
    #[arg(help = message!(help_code))]
    #[arg(long, value_name = "FILE", conflicts_with_all = ["approach", "quiz", "json", "svg"])]
    code: Option<PathBuf>,
    #[arg(help = message!(help_code_lang))]
    #[arg(long, requires = "code", value_parser = languages::named)]
    lang: Option<&'static Language>,
    #[command(flatten)]
    view: View,
}

fn parse_case(typed: &str) -> Result<usize> {
    typed.parse().ok().context(message!(case_is_a_number))
}

impl Trace {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let (problem, approach) = self.choice.find()?;
        let reads_stdin = self
            .input
            .file
            .input
            .as_deref()
            .is_some_and(is_standard_stream);
        ensure!(
            !(reads_stdin && self.view.quiz),
            message!(quiz_reads_standard_input)
        );
        ensure!(
            !(reads_stdin && self.code.as_deref().is_some_and(is_standard_stream)),
            message!(two_read_standard_input)
        );
        let input = self.chosen_input(problem)?;
        self.view.show(&match &self.code {
            Some(file) => self.trace_own_code(problem, file, &input)?,
            None => problem.trace(approach, &input)?,
        })?;
        Ok(ExitCode::SUCCESS)
    }

    fn chosen_input(&self, problem: &'static Problem) -> Result<Vec<Value>> {
        if self.view.quiz && self.input.is_empty() && problem.number == QUIZ_PROBLEM {
            return Ok(new_search(quiz::seed()));
        }
        let case = self.case;
        let (mut seen, mut chosen) = (0, None);
        self.input.read(problem)?.for_each(|input, _| {
            seen += 1;
            if seen == case.unwrap_or(1) {
                chosen = Some(input.to_vec());
            }
            Ok(())
        })?;
        let choose = message!(choose_a_case, seen);
        ensure!(seen == 1 || case.is_some(), choose);
        chosen.context(choose)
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
        block_on(kmp_judge::trace(
            &NativeHost::new()?,
            &submission,
            &name,
            input,
            &|doing| progress.show(doing),
        ))
    }
}
