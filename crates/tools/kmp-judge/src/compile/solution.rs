//! The user's file, built as it is written, or else with the least left out.

use anyhow::{Result, bail};
use kmp_code::SourceFile;
use kmp_messages::message;

use super::builder::{Build, Builder};
use super::context::BuildProfile;
use super::diagnostics::{has_any, is_redefinition, locations, needs_more};
use super::workaround_notes::notes_on_workarounds;
use crate::note::Note;
use crate::preprocess::workarounds::{self, LoadError, Removed};
use crate::run::executor::{Executor, RunResult};
use crate::run::limits::{LOAD_LIMIT, Limits};
use crate::run::program::Program;
use crate::run::test_suite::TestSuite;
use crate::run::verdict::Verdict;
use kmp_problems::Scale;

/// Tools stop at their first missing import, so each may take a build of its own.
const MOST_WORKAROUNDS: usize = 16;

pub(crate) struct Solution<'a> {
    pub(crate) builder: &'a Builder,
    /// What was built. It has the user's lines and bytes, though some may be blank.
    pub(crate) file: SourceFile,
    /// How the first build failed, if a build without overflow checks then took its place.
    pub(crate) overflow: Option<(usize, Verdict)>,
    pub(crate) later_notes: Vec<Note>,
    build: Build,
    /// Whether it builds and loads, and if not, why.
    loading: Verdict,
    /// Each workaround, with the error that called for it.
    removed: Vec<(Removed, Verdict)>,
}

impl<'a> Solution<'a> {
    pub(crate) fn compile(builder: &'a Builder, file: SourceFile) -> Result<Self> {
        Self::compile_with(builder, file, BuildProfile::Verdict)
    }

    pub(crate) fn compile_with(
        builder: &'a Builder,
        file: SourceFile,
        profile: BuildProfile,
    ) -> Result<Self> {
        let mut solution = Self::attempt(builder, file, profile)?;
        while solution.loading != Verdict::Accepted && solution.removed.len() < MOST_WORKAROUNDS {
            solution.refuse_if_tools_are_too_old(&solution.loading)?;
            let entry = builder.entry_point(&solution.file);
            let Some(workaround) = workarounds::find(&solution.file, entry, &solution.load_error())
            else {
                break;
            };
            let mut next = Self::attempt(builder, builder.parse(workaround.source), profile)?;
            // A workaround that changes nothing is undone. A fence goes even if a real error comes first.
            if next.loading == solution.loading && workaround.removed != Removed::Fences {
                break;
            }
            next.removed = solution.removed;
            next.removed.push((workaround.removed, solution.loading));
            solution = next;
        }
        Ok(solution)
    }

    fn attempt(builder: &'a Builder, file: SourceFile, profile: BuildProfile) -> Result<Self> {
        let build = builder.build_one(&file, profile)?;
        let loading = match &build.program {
            Err(errors) => Verdict::CompileError {
                message: errors.clone(),
                line: None,
            },
            Ok(program) if builder.language.is_a_script => {
                program
                    .run_cases(&[], Limits::new(LOAD_LIMIT, LOAD_LIMIT))?
                    .verdict
            }
            Ok(_) => Verdict::Accepted,
        };
        Ok(Self {
            builder,
            file,
            overflow: None,
            later_notes: Vec::new(),
            build,
            loading,
            removed: Vec::new(),
        })
    }

    fn load_error(&self) -> LoadError {
        let (message, _) = self.loading.error().unwrap_or_default();
        let is_import = |(removed, _): &(Removed, _)| matches!(removed, Removed::Imports { .. });
        LoadError {
            lines: blamed_lines(&self.loading),
            is_missing_module: (self.builder.language.is_missing_module)(message),
            is_redefinition: is_redefinition(message),
            is_at_run_time: !matches!(self.loading, Verdict::CompileError { .. }),
            follows_a_missing_module: self.removed.iter().any(is_import),
        }
    }

    /// The error about an import that was left out, if `verdict` may come from the lack of it.
    fn needed_import(&self, verdict: &Verdict) -> Option<&str> {
        let (error, _) = verdict.error()?;
        let is_in_the_error = |name: &String| {
            let first_line = error.lines().next().unwrap_or("");
            first_line
                .split(|symbol: char| !symbol.is_alphanumeric() && symbol != '_')
                .any(|word| word == name)
        };
        // A header may declare any name, but a script's import says which it brings in.
        let may_define = |removed: &Removed| match (removed, verdict) {
            (
                Removed::Imports {
                    names: Some(names), ..
                },
                Verdict::RuntimeError { .. },
            ) => names.iter().any(is_in_the_error),
            _ => matches!(removed, Removed::Imports { .. }),
        };
        let (_, import) = self
            .removed
            .iter()
            .find(|(removed, _)| may_define(removed))?;
        has_any(error, self.builder.language.undefined_name).then_some(import.error()?.0)
    }

    /// `None` after a compile error.
    pub(crate) fn program(&self) -> Option<&Program> {
        self.build.program.as_ref().ok()
    }

    /// Runs the whole suite. A failure that may come from overflow checks gets a second build.
    pub(crate) fn run(&mut self, suite: TestSuite) -> Result<RunResult> {
        let Some(program) = self.program().filter(|_| self.loading == Verdict::Accepted) else {
            return Ok(RunResult {
                verdict: self.loading.clone(),
                ..RunResult::default()
            });
        };
        let first = suite.run(program, 0)?;
        let Some(failed) = first.failed_at().filter(|_| program.checks_overflow) else {
            return Ok(first);
        };
        // Checking takes time too, which only a long input could show.
        let resume_at = match first.verdict {
            Verdict::RuntimeError { .. } => failed,
            Verdict::TimeLimit(_) if suite.cases[failed].scale() >= Scale::Long => failed,
            Verdict::TotalTimeLimit(_) => 0,
            _ => return Ok(first),
        };
        (suite.progress)(&message!(progress_recompiling));
        let build = self
            .builder
            .build_one(&self.file, BuildProfile::AsLeetCode)?;
        let Ok(program) = &build.program else {
            return Ok(first);
        };
        let second = suite.run(program, resume_at)?;
        (self.build, self.overflow) = (build, Some((failed, first.verdict)));
        Ok(RunResult {
            slowest: second.slowest.max(first.slowest),
            ..second
        })
    }

    /// What to report, if the verdict shows that the file cannot be judged as it is. Fails if the
    /// machine is at fault instead.
    pub(crate) fn compile_error(&self, verdict: &Verdict) -> Result<Option<String>> {
        if *verdict == Verdict::Accepted {
            return Ok(None);
        }
        self.refuse_if_tools_are_too_old(verdict)?;
        let (language, (error, _)) = (self.builder.language, verdict.error().unwrap_or_default());
        if let Some(incompatibility) = &self.build.remarks.incompatibility
            && (incompatibility.errors.is_empty() || has_any(error, incompatibility.errors))
        {
            return Ok(Some(
                [error, "\n", &incompatibility.message]
                    .concat()
                    .trim_start()
                    .into(),
            ));
        }
        if (language.is_missing_module)(error) {
            return Ok(Some(needs_more(error)));
        }
        if let Some(import) = self.needed_import(verdict) {
            return Ok(Some(needs_more(&format!("{}\n{error}", import.trim_end()))));
        }
        let is_a_compile_error = matches!(verdict, Verdict::CompileError { .. });
        if is_a_compile_error && blamed_lines(verdict).is_empty() {
            self.check_the_machine()?;
        }
        Ok(is_a_compile_error.then(|| error.into()))
    }

    pub(crate) fn check_the_machine(&self) -> Result<()> {
        self.builder.check_the_machine()
    }

    fn refuse_if_tools_are_too_old(&self, verdict: &Verdict) -> Result<()> {
        let Some((error, _)) = verdict
            .error()
            .filter(|(error, _)| self.builder.language.tool_age.may_explain(error))
        else {
            return Ok(());
        };
        match self
            .builder
            .tool_version()
            .and_then(|version| version.missing_feature(error))
        {
            Some(advice) => bail!("{advice}\n{}", error.lines().next().unwrap_or("")),
            None => Ok(()),
        }
    }

    pub(crate) fn warnings(&self) -> Vec<String> {
        self.build.remarks.warnings.clone()
    }

    pub(crate) fn notes(&self, verdict: &Verdict, is_slow: bool) -> Vec<Note> {
        let (language, remarks) = (self.builder.language, &self.build.remarks);
        let mut notes = notes_on_workarounds(&self.removed);
        notes.extend(
            self.builder
                .entry_point(&self.file)
                .and_then(|entry| entry.note(language.class)),
        );
        notes.extend(remarks.notes.iter().chain(&self.later_notes).cloned());
        if *verdict != Verdict::Accepted {
            notes.extend_from_slice(&remarks.notes_on_failure);
        }
        if is_slow {
            notes.extend_from_slice(&remarks.notes_when_slow);
        }
        if verdict
            .error()
            .is_some_and(|(error, _)| language.tool_age.may_explain(error))
        {
            notes.extend(
                self.builder
                    .tool_version()
                    .and_then(|version| version.note()),
            );
        }
        notes
    }
}

fn blamed_lines(verdict: &Verdict) -> Vec<usize> {
    let (message, line) = verdict.error().unwrap_or_default();
    locations(message)
        .iter()
        .map(|location| location.line)
        .chain(line)
        .collect()
}
