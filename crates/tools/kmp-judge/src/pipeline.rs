//! The stages of a judgement, in order.

use std::time::Duration;

use anyhow::Result;
use futures_lite::future::zip;
use kmp_code::analysis::features::Features;
use kmp_messages::message;
use kmp_problems::Problem;
use kmp_values::Value;

use crate::analyze::{complexity, diagnosis, failure, weaknesses};
use crate::cause::{self, Explanation};
use crate::compile::builder::Builder;
use crate::compile::solution::Solution;
use crate::host::Host;
use crate::language::Language;
use crate::repair;
use crate::report::{Outcome, Report};
use crate::run::test_suite::{Progress, TestSuite};
use crate::sources::BuildProfile;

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
pub async fn judge(
    host: &dyn Host,
    submission: &Submission<'_>,
    progress: Progress<'_>,
) -> Result<Report> {
    let &Submission {
        problem,
        language,
        source,
        own_cases,
        time_limit,
        wants_a_hint,
    } = submission;
    let builder = Builder::new(host, language, &problem.signature, source);

    // Preprocessing happens inside `compile`, and only if the file fails as it is written.
    progress(&message!(progress_compiling));
    let file = language.parse(source);
    let (hashes, own_cases) = (diagnosis::suspected_hashes(&file), own_cases.to_vec());
    let making_cases = host.compute(move || problem.cases(&hashes, &own_cases));
    let compiling = Solution::compile(&builder, file, BuildProfile::Verdict);
    let (cases, compiled) = zip(making_cases, compiling).await;
    let (solution, loaded) = compiled?;

    let suite = TestSuite {
        problem,
        cases: &cases,
        time_limit,
        progress,
    };
    let tested = solution.test(loaded, suite).await?;
    let (result, program, mut weaknesses) = (&tested.result, tested.program.as_deref(), Vec::new());

    let outcome = if let Some(message) = solution.compile_error(&result.verdict).await? {
        Outcome::CompileError(message)
    } else if let Some(program) = program.filter(|_| result.is_accepted()) {
        progress(&message!(progress_measuring));
        let has_table = Features::of(&solution.file).has_table();
        let complexity = complexity::measure(problem, program, suite.limits(), has_table).await?;
        if let Some((index, verdict)) = &tested.overflow {
            weaknesses.extend(weaknesses::overflow(
                &problem.signature,
                &cases[*index],
                verdict,
            ));
        }
        weaknesses.extend(weaknesses::empty_input(problem, program).await?);
        Outcome::Accepted {
            cases: cases.len(),
            complexity,
        }
    } else {
        Outcome::Failed(Box::new(failure::explain(suite, &solution, &tested).await?))
    };

    let explanation = match (&outcome, program.filter(|_| wants_a_hint)) {
        (Outcome::Failed(failure), Some(program)) => {
            cause::explain(suite, &solution, program, Some(failure)).await?
        }
        (_, Some(program)) if outcome.is_slow() => {
            cause::explain(suite, &solution, program, None).await?
        }
        _ => Explanation::default(),
    };
    let line = explanation.cause.as_ref().map(|cause| cause.line);
    let search = match &outcome {
        Outcome::Failed(failure) if wants_a_hint => {
            Some(repair::search(suite, &solution, program, source, failure, line).await?)
        }
        _ => None,
    };
    Ok(Report {
        notes: [
            solution.notes(&result.verdict, outcome.is_slow()).await,
            weaknesses,
        ]
        .concat(),
        outcome,
        explanation,
        search,
        warnings: solution.remarks.warnings,
    })
}
