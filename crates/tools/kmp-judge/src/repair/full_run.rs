//! Runs a mutant on every case that the user's own file gets, and on those that come from the changed text.

use std::cell::Cell;
use std::collections::HashSet;

use anyhow::Result;
use futures_lite::future::try_zip;
use kmp_code::SourceFile;
use kmp_problems::Case;

use super::mutant::{Mutant, Speed};
use crate::analyze::clues;
use crate::compile::builder::Builder;
use crate::compile::solution::Solution;
use crate::host::until;
use crate::run::test_suite::{TestSuite, count_short};
use crate::sources::BuildProfile;
use crate::verdict::VerdictKind;

/// The verdict, and the case that got it. A file that does not load has no such case.
type FirstFailure = (VerdictKind, Option<Case>);

pub(super) struct FullRun<'a> {
    pub(super) builder: &'a Builder<'a>,
    pub(super) suite: TestSuite<'a>,
    /// The user's own file.
    pub(super) source: &'a str,
}

impl FullRun<'_> {
    /// The short cases and the long ones each get a build, and run side by side.
    pub(super) async fn first_failure(
        &self,
        mutant: &Mutant,
        speed: Speed,
    ) -> Result<Option<FirstFailure>> {
        let file = self.builder.language.parse(mutant.apply(self.source));
        let (short, long) = self.suite.cases.split_at(count_short(self.suite.cases));
        let is_wrong = Cell::new(false);
        let on_short_cases = async {
            let failure = self.first_failure_among(&file, short).await?;
            is_wrong.set(failure.is_some());
            anyhow::Ok(failure)
        };
        let on_the_rest = async {
            let mut rest = [&self.cases_from_the_change(&file).await, long].concat();
            rest.sort_by_key(|case| case.line.len());
            if speed == Speed::Superlinear {
                // Then it meets the time limit at once, if it is going to.
                let short = count_short(&rest);
                rest[short..].reverse();
            }
            self.first_failure_among(&file, &rest).await
        };
        let failures = try_zip(on_short_cases, until(&is_wrong, on_the_rest)).await?;
        Ok(failures.0.or(failures.1))
    }

    async fn first_failure_among(
        &self,
        file: &SourceFile,
        cases: &[Case],
    ) -> Result<Option<FirstFailure>> {
        let compiling = Solution::compile(self.builder, file.clone(), BuildProfile::AsLeetCode);
        let (solution, loaded) = compiling.await?;
        let suite = TestSuite {
            cases,
            progress: &|_| {},
            ..self.suite
        };
        let result = solution.test(loaded, suite).await?.result;
        let case = result.failed_at().map(|index| cases[index].clone());
        Ok((!result.is_accepted()).then(|| (result.verdict.kind(), case)))
    }

    /// Some cases are built from the file's constants, so a changed constant can bring new ones.
    async fn cases_from_the_change(&self, changed: &SourceFile) -> Vec<Case> {
        let (builder, suite) = (self.builder, self.suite);
        let (before, clues) = (
            clues::of(&builder.language.parse(self.source)),
            clues::of(changed),
        );
        let problem = suite.problem;
        if !problem.gets_more_cases(&clues, &before) {
            return Vec::new();
        }
        let mut cases = builder
            .host
            .compute(move || problem.cases(&clues, &[]))
            .await;
        let known = HashSet::<&str>::from_iter(suite.cases.iter().map(|case| case.line.as_str()));
        cases.retain(|case| !known.contains(case.line.as_str()));
        cases
    }
}
