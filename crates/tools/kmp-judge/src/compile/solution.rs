//! The user's file, built as it is written or else with the least left out, and run on the cases.

use anyhow::{Result, ensure};
use kmp_code::SourceFile;
use kmp_messages::message;
use kmp_problems::Scale;

use super::builder::Builder;
use super::faults::{self, blamed_lines, refuse_if_tools_are_too_old};
use crate::budgets::LOAD;
use crate::diagnostics::{has_any, is_redefinition};
use crate::host::Program;
use crate::preprocess::workarounds::{self, LoadError, Removed};
use crate::remarks::Remarks;
use crate::run::limits::Limits;
use crate::run::supervisor::RunResult;
use crate::run::test_suite::TestSuite;
use crate::sources::BuildProfile;
use crate::verdict::Verdict;

/// Tools stop at their first missing import, so each may take a build of its own.
const MAX_WORKAROUNDS: usize = 16;

pub(crate) struct Solution<'a> {
    pub(crate) builder: &'a Builder<'a>,
    /// What was built. It has the user's lines and bytes, though some may be blank.
    pub(crate) file: SourceFile,
    pub(crate) remarks: Remarks,
    /// Each workaround, with the error that called for it.
    pub(super) removed: Vec<(Removed, Verdict)>,
    /// Whether it may have failed to load only because the runtime's stack is small.
    may_lack_stack: bool,
}

/// A program, or why the file does not build or load.
pub(crate) type Loaded = Result<Box<dyn Program>, Verdict>;

/// A solution's run on all the cases.
pub(crate) struct Tested {
    pub(crate) result: RunResult,
    /// `None` if it never got as far as a case.
    pub(crate) program: Option<Box<dyn Program>>,
    /// Where and how the first build failed, if a build without overflow checks took its place.
    pub(crate) overflow: Option<(usize, Verdict)>,
}

impl<'a> Solution<'a> {
    pub(crate) async fn compile(
        builder: &'a Builder<'a>,
        file: SourceFile,
        profile: BuildProfile,
    ) -> Result<(Self, Loaded)> {
        let (mut solution, mut loaded) = Self::attempt(builder, file, profile).await?;
        while let Err(error) = &loaded
            && solution.removed.len() < MAX_WORKAROUNDS
        {
            refuse_if_tools_are_too_old(builder, error).await?;
            let entry = builder.entry_point(&solution.file);
            let Some(workaround) =
                workarounds::find(&solution.file, entry, &solution.load_error(error))
            else {
                break;
            };
            let file = builder.language.parse(workaround.source);
            let (mut next, next_loaded) = Self::attempt(builder, file, profile).await?;
            // A workaround that changes nothing is undone. A fence goes even if a real error comes first.
            if next_loaded.as_ref().err() == Some(error) && workaround.removed != Removed::Fences {
                break;
            }
            next.removed = solution.removed;
            next.removed.push((workaround.removed, error.clone()));
            (solution, loaded) = (next, next_loaded);
        }
        ensure!(!solution.may_lack_stack, message!(too_deep_while_loading));
        Ok((solution, loaded))
    }

    async fn attempt(
        builder: &'a Builder<'a>,
        file: SourceFile,
        profile: BuildProfile,
    ) -> Result<(Self, Loaded)> {
        let build = builder.build_one(&file, profile).await?;
        let runtime = build
            .program
            .as_ref()
            .map(|program| program.runtime())
            .unwrap_or_default();
        let loaded = match build.program {
            Err(message) => Err(Verdict::CompileError {
                message,
                line: None,
            }),
            Ok(program) if builder.language.is_a_script => {
                match program.run(&[], Limits::new(LOAD, LOAD)).await?.verdict {
                    Verdict::Accepted => Ok(program),
                    failure => Err(failure),
                }
            }
            Ok(program) => Ok(program),
        };
        let solution = Self {
            builder,
            file,
            remarks: build.remarks,
            removed: Vec::new(),
            may_lack_stack: loaded
                .as_ref()
                .is_err_and(|error| runtime.may_lack_stack(error, Scale::Huge)),
        };
        Ok((solution, loaded))
    }

    fn load_error(&self, error: &Verdict) -> LoadError {
        let (message, _) = error.error().unwrap_or_default();
        let is_import = |(removed, _): &(Removed, _)| matches!(removed, Removed::Imports { .. });
        LoadError {
            lines: blamed_lines(error),
            is_missing_module: (self.builder.language.is_missing_module)(message),
            is_undefined_name: has_any(message, self.builder.language.undefined_name),
            is_redefinition: is_redefinition(message),
            is_at_run_time: !matches!(error, Verdict::CompileError { .. }),
            follows_a_missing_module: self.removed.iter().any(is_import),
        }
    }

    /// What to report, if the verdict shows that the file cannot be judged as it is.
    pub(crate) async fn compile_error(&self, verdict: &Verdict) -> Result<Option<String>> {
        faults::compile_error(self.builder, &self.remarks, &self.removed, verdict).await
    }

    /// Runs the whole suite.
    pub(crate) async fn test(&self, loaded: Loaded, suite: TestSuite<'_>) -> Result<Tested> {
        match loaded {
            Ok(program) => self.test_from(0, program, suite).await,
            Err(verdict) => Ok(Tested {
                result: RunResult {
                    verdict,
                    ..RunResult::default()
                },
                program: None,
                overflow: None,
            }),
        }
    }

    /// Runs the cases that have been added to the suite since it passed them all.
    pub(crate) async fn test_further(
        &self,
        earlier: Tested,
        suite: TestSuite<'_>,
    ) -> Result<Tested> {
        let first = earlier
            .result
            .at
            .filter(|&passed| passed < suite.cases.len());
        let (Some(first), true) = (first, earlier.result.is_accepted()) else {
            return Ok(earlier);
        };
        let program = earlier.program.expect("it has passed cases");
        let mut later = self.test_from(first, program, suite).await?;
        later.result.slowest = later.result.slowest.max(earlier.result.slowest);
        later.overflow = earlier.overflow.or(later.overflow);
        Ok(later)
    }

    /// A failure that may come from overflow checks gets a second build.
    async fn test_from(
        &self,
        first: usize,
        mut program: Box<dyn Program>,
        suite: TestSuite<'_>,
    ) -> Result<Tested> {
        let (mut result, mut overflow) = (suite.run(&*program, first).await?, None);
        if let Some(failed) = result.failed_at()
            && program.runtime().checks_overflow
            && let Some(first) = case_to_retry(suite, failed, &result.verdict)
        {
            (suite.progress)(&message!(progress_recompiling));
            let build = self.builder.build_one(&self.file, BuildProfile::AsLeetCode);
            if let Ok(unchecked) = build.await?.program {
                let retried = suite.run(&*unchecked, first).await?;
                (program, overflow) = (unchecked, Some((failed, result.verdict)));
                result = RunResult {
                    slowest: retried.slowest.max(result.slowest),
                    ..retried
                };
            }
        }
        Ok(Tested {
            program: result.at.map(|_| program),
            result,
            overflow,
        })
    }
}

/// Where to begin again, if overflow checks may explain this failure.
fn case_to_retry(suite: TestSuite, failed: usize, verdict: &Verdict) -> Option<usize> {
    match verdict {
        Verdict::RuntimeError { .. } => Some(failed),
        // Checking takes time too, which only a long input could show.
        Verdict::TimeLimit(_) if suite.cases[failed].scale() >= Scale::Long => Some(failed),
        Verdict::TotalTimeLimit(_) => Some(0),
        _ => None,
    }
}
