//! Names a hash, where one explains every wrong answer.

use anyhow::Result;
use kmp_code::{Code, Feature};
use kmp_problems::{Case, HashClues, Hashes};
use kmp_values::Value;

use super::evidence::Evidence;
use crate::run::verdict::Verdict;

/// What Java's `hashCode` uses.
const BUILT_IN_BASE: u128 = 31;
const MOST_COMPARED: usize = 300;

pub fn suspected_hashes(code: &Code) -> Hashes {
    if !code.shows(Feature::Hash) {
        return Hashes::default();
    }
    let mut constants = code.constants();
    constants
        .factors
        .extend(code.mentions(&["hashCode"]).then_some(BUILT_IN_BASE));
    Hashes::suspected(HashClues {
        factors: constants.factors,
        divisors: constants.divisors,
        uses_random_numbers: code.shows(Feature::Any(&["rand"])),
    })
}

pub fn diagnose(evidence: &Evidence) -> Result<Option<String>> {
    let (problem, Verdict::Wrong(actual)) = (evidence.problem, evidence.fault) else {
        return Ok(None);
    };
    let explain = |hash, case: &Case, actual: &Value| {
        problem.collision(&[hash], &case.input(&problem.signature), actual)
    };
    let failed = &evidence.cases[evidence.failed];
    let singles = suspected_hashes(evidence.code).singles.into_iter();
    let mut suspects = singles
        .filter_map(|hash| Some((hash, explain(hash, failed, actual)?)))
        .peekable();
    if suspects.peek().is_none() {
        return Ok(None);
    }
    // Short pieces collide by chance under some hash or other, so one case is not enough.
    let others = (evidence.sample_failures)()?;
    let spread = || others.iter().step_by(others.len() / MOST_COMPARED + 1);
    let culprit = suspects
        .find(|&(hash, _)| spread().all(|(case, actual)| explain(hash, case, actual).is_some()));
    Ok(culprit.map(|(hash, claim)| {
        format!(
            "This trusts a hash: {} differ, but have the same hash ({hash}), and it takes them for equal. \
             When two hashes are equal, compare the pieces themselves before you trust the hit; or use KMP, \
             which cannot collide. LeetCode's own tests may let this through, since they are not made for your constants.",
            claim.describe()
        )
    }))
}
