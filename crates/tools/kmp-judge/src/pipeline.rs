//! The stages of a judgement, in order.

use std::thread;
use std::time::Duration;

use anyhow::Result;
use kmp_messages::message;
use kmp_problems::Problem;
use kmp_values::Value;

use crate::analyze::{self, diagnosis, failure};
use crate::cause::{self, Explanation};
use crate::compile::builder::Builder;
use crate::compile::language::Language;
use crate::compile::solution::Solution;
use crate::repair;
use crate::report::{Outcome, Report};
use crate::run::test_suite::{Progress, TestSuite};

pub struct Submission<'a> {
    pub problem: &'static Problem,
    pub language: &'static Language,
    pub source: &'a str,
    /// Within the problem's limits.
    pub own_cases: &'a [Vec<Value>],
    /// For one case.
    pub time_limit: Duration,
    pub wants_a_hint: bool,
}

/// `progress` hears what is being done. An error is a fault of the machine, and no verdict.
pub fn judge(submission: &Submission, progress: Progress) -> Result<Report> {
    let &Submission {
        problem,
        language,
        source,
        own_cases,
        time_limit,
        wants_a_hint,
    } = submission;
    let builder = Builder::new(language, &problem.signature, source)?;

    // Preprocessing happens inside `compile`, and only if the file fails as it is written.
    progress(&message!(progress_compiling));
    let file = builder.parse(source);
    let hashes = diagnosis::suspected_hashes(&file);
    let (solution, cases) = thread::scope(|scope| {
        let cases = scope.spawn(|| problem.cases(&hashes, own_cases));
        (Solution::compile(&builder, file), cases.join())
    });
    let (mut solution, cases) = (solution?, cases.expect("making cases does not panic"));

    let suite = TestSuite {
        problem,
        cases: &cases,
        time_limit,
        progress,
    };
    let result = solution.run(suite)?;

    let outcome = if let Some(message) = solution.compile_error(&result.verdict)? {
        Outcome::CompileError(message)
    } else if result.is_accepted() {
        let complexity = analyze::accepted(suite, &mut solution)?;
        Outcome::Accepted {
            cases: cases.len(),
            complexity,
        }
    } else {
        Outcome::Failed(Box::new(failure::explain(suite, &solution, &result)?))
    };

    let explanation = match &outcome {
        Outcome::Failed(failure) if wants_a_hint => {
            cause::explain(suite, &solution, Some(failure))?
        }
        Outcome::Accepted { .. } if wants_a_hint && outcome.is_slow() => {
            cause::explain(suite, &solution, None)?
        }
        _ => Explanation::default(),
    };
    let search = match &outcome {
        Outcome::Failed(failure) if wants_a_hint => Some(repair::search(
            suite,
            &solution,
            source,
            failure,
            explanation.cause.as_ref(),
        )?),
        _ => None,
    };
    Ok(Report {
        notes: solution.notes(&result.verdict, outcome.is_slow()),
        outcome,
        explanation,
        search,
        warnings: solution.warnings(),
    })
}
