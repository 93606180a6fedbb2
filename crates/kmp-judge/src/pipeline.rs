//! The judgement from start to end.

use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use kmp_code::{Code, Feature};
use kmp_values::Value;

use crate::analyze::diagnosis::{self, Evidence};
use crate::analyze::{complexity, warnings};
use crate::compile::builder::{Build, Builder};
use crate::compile::context::{BuildProfile, Remarks, number_after};
use crate::compile::language::Language;
use crate::report::{Failure, Outcome, Report, Search, TimeoutCause};
use crate::run::mutant_batch::MutantBatch;
use crate::run::program::{Program, RunResult};
use crate::run::test_suite::TestSuite;
use crate::run::verdict::Verdict;
use crate::{preprocess, repair};
use kmp_problems::Problem;

/// From the start, for the verdict and the search for a repair together.
const SEARCH_LIMIT: Duration = Duration::from_secs(26);
/// What the search gets even when the verdict took long.
const SHORTEST_SEARCH: Duration = Duration::from_secs(5);

pub struct Submission<'a> {
    pub problem: &'a Problem,
    pub language: &'static Language,
    pub source: &'a str,
    /// Within the problem's limits.
    pub own_cases: &'a [Vec<Value>],
    /// For one case.
    pub time_limit: Duration,
    pub wants_a_repair: bool,
}

/// `progress` hears what is being done. An error is a fault of the machine, and no verdict.
pub fn judge(submission: &Submission, progress: &(dyn Fn(&str) + Sync)) -> Result<Report> {
    let &Submission {
        problem,
        language,
        time_limit,
        ..
    } = submission;
    let began = Instant::now();
    let folder = tempfile::Builder::new().prefix("kmp-judge-").tempdir();
    let folder = folder
        .context("cannot make a temporary folder; set TMPDIR to one that you can write to")?;
    let _watchdog = crate::run::process::Watchdog::start(folder.path());
    let builder = Builder {
        language,
        signature: &problem.signature,
        folder: folder.path(),
        deadline: None,
    };
    let (source, notes) = preprocess::unwrapped(submission.source, language, &problem.signature);
    let sources = [source];
    let code = Code::read(&sources[0], language.dialect);

    progress("Compiling");
    let (build, cases) = thread::scope(|scope| {
        let cases = scope
            .spawn(|| problem.cases(&diagnosis::suspected_hashes(&code), submission.own_cases));
        (
            builder.build(&sources, BuildProfile::Verdict),
            cases.join().expect("generating cases does not panic"),
        )
    });
    let mut build = build?;
    let mut remarks = std::mem::take(&mut build.remarks);
    remarks.notes.splice(..0, notes);
    let suite = TestSuite {
        problem,
        cases: &cases,
        time_limit,
        progress,
    };
    let mut pipeline = Pipeline {
        submission,
        suite,
        builder,
        code: &code,
        began,
        remarks,
    };
    let outcome = pipeline.outcome(build)?;
    Ok(pipeline.report(outcome))
}

struct Pipeline<'a> {
    submission: &'a Submission<'a>,
    suite: TestSuite<'a>,
    builder: Builder<'a>,
    code: &'a Code<'a>,
    began: Instant,
    remarks: Remarks,
}

impl Pipeline<'_> {
    fn outcome(&mut self, build: Build) -> Result<Outcome> {
        let TestSuite {
            problem,
            cases,
            progress,
            ..
        } = self.suite;
        let mut program = match &build.program {
            Ok(program) => program,
            Err(errors) => {
                if number_after(errors, &(self.builder.language.copy_name() + ":")).is_none() {
                    self.builder.check_the_machine()?;
                }
                return Ok(Outcome::CompileError(errors.clone()));
            }
        };
        let mut ending = self.suite.run(program, 0)?;
        let rebuilt;
        let mut weaknesses = Vec::new();
        if let (true, Some(index), Some(fault)) =
            (program.is_stricter_than_leetcode, ending.at, &ending.fault)
            && warnings::may_be_the_checks(fault, &cases[index])
        {
            weaknesses.extend(warnings::overflow(&problem.signature, &cases[index], fault));
            progress("Compiling without overflow checks");
            rebuilt = self
                .builder
                .build(&[self.code.source.into()], BuildProfile::AsLeetCode)?;
            program = rebuilt.program.as_ref().unwrap_or(program);
            let slowest = ending.slowest;
            ending = self.suite.run(program, index)?;
            ending.slowest = ending.slowest.max(slowest);
        }
        match ending.fault.take() {
            Some(Verdict::Unfit(why)) => Ok(Outcome::CompileError(why)),
            Some(fault) => Ok(Outcome::Failed(Box::new(
                self.explain(program, fault, &ending)?,
            ))),
            None => {
                progress("Measuring growth");
                let growth = complexity::measure(
                    problem,
                    program,
                    self.suite.limits(),
                    self.code.shows(Feature::Table),
                )?;
                self.remarks.notes.extend(
                    weaknesses
                        .into_iter()
                        .chain(warnings::empty_input(problem, program)?),
                );
                Ok(Outcome::Accepted {
                    cases: cases.len(),
                    growth,
                })
            }
        }
    }

    fn explain(&self, program: &Program, fault: Verdict, ending: &RunResult) -> Result<Failure> {
        let Self { suite, code, .. } = *self;
        (suite.progress)("Explaining the failure");
        let mut failure = suite.minimize(program, fault.clone(), ending)?;
        match (ending.at, &failure.case) {
            (Some(failed), Some(case)) => {
                let sample_failures = &|| suite.sample_failures(program);
                failure.diagnosis = diagnosis::diagnose(&Evidence {
                    problem: suite.problem,
                    code,
                    executor: program,
                    cases: suite.cases,
                    failed,
                    fault: &fault,
                    sample_failures,
                })?;
                if let Some(TimeoutCause::Endless(line)) = &mut failure.timeout_cause
                    && let Some(trial) =
                        MutantBatch::of(&self.builder, &[code.source.into()], false)?
                {
                    let looping = trial
                        .run(&[case], 0..1)?
                        .first()
                        .and_then(|(_, score)| score.looping);
                    *line = looping.and_then(|lines| code.endless_loop(lines));
                }
            }
            _ => self.builder.check_the_machine()?,
        }
        if self.submission.wants_a_repair && self.remarks.excuse.is_none() {
            let is_in_the_method = failure
                .diagnosis
                .as_ref()
                .is_some_and(|diagnosis| diagnosis.is_in_the_method);
            let deadline = Some((self.began + SEARCH_LIMIT).max(Instant::now() + SHORTEST_SEARCH));
            let sources = [self.submission.source, code.source];
            failure.search = Some(if is_in_the_method {
                Search::Pointless(
                    "another constant would only move the collision. The diagnosis has the cure",
                )
            } else if failure.timeout_cause == Some(TimeoutCause::TooSlow)
                && !repair::is_meant_to_be_linear(code)
            {
                Search::Pointless("it is the method that is too slow. KMP reads each letter once")
            } else {
                repair::search(
                    suite,
                    Builder {
                        deadline,
                        ..self.builder
                    },
                    sources,
                    program,
                    &failure,
                )?
            });
        }
        Ok(failure)
    }

    fn report(self, mut outcome: Outcome) -> Report {
        let Remarks {
            mut notes,
            warnings,
            doubts,
            excuse,
        } = self.remarks;
        let error = match &outcome {
            Outcome::Accepted { .. } => {
                return Report {
                    outcome,
                    notes,
                    warnings,
                };
            }
            Outcome::CompileError(errors) => errors.as_str(),
            Outcome::Failed(failure) => match &failure.fault {
                Verdict::Crash { message, .. } => message,
                _ => "",
            },
        };
        match excuse {
            Some(excuse) => (outcome, notes) = (Outcome::CompileError(excuse), Vec::new()),
            None => notes.extend(doubts.into_iter().chain(self.builder.note_on_age(error))),
        }
        Report {
            outcome,
            notes,
            warnings,
        }
    }
}
