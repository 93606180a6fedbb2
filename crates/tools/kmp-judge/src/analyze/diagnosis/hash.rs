//! Names a hash, where one explains every wrong answer.

use anyhow::Result;
use kmp_code::SourceFile;
use kmp_code::analysis::Constants;
use kmp_messages::{message, sentences};
use kmp_problems::{Case, Hash, HashClues, Hashes};
use kmp_values::{Value, text};

use super::symptoms::Symptoms;
use crate::analyze::features::Features;
use crate::verdict::{Verdict, VerdictKind};

/// What Java's `hashCode` uses.
const BUILT_IN_BASE: u128 = 31;
/// Of the other wrong answers, about this many must be explained too.
const MAX_COMPARED: usize = 300;
/// Each experiment is a process.
const MAX_EXPERIMENTS: usize = 12;

pub(crate) fn suspected_hashes(file: &SourceFile) -> Hashes {
    let features = Features::of(file);
    if !features.has_hash() {
        return Hashes::default();
    }
    let Constants {
        mut factors,
        divisors,
        ..
    } = Constants::of(file);
    factors.extend(file.mentions("hashCode").then_some(BUILT_IN_BASE));
    Hashes::suspected(HashClues {
        factors,
        divisors,
        uses_random_numbers: features.has_any(&["rand"]),
    })
}

pub(crate) async fn diagnose(symptoms: &Symptoms<'_>) -> Result<Option<String>> {
    let (problem, Verdict::WrongAnswer(actual)) = (symptoms.suite.problem, symptoms.shown_verdict)
    else {
        return Ok(None);
    };
    let collision = |hashes: &[Hash], case: &Case, actual: &Value| {
        problem.collision(hashes, &case.input(&problem.signature), actual)
    };
    let candidates = suspected_hashes(symptoms.file).candidates().into_iter();
    let mut suspects = Vec::from_iter(
        candidates
            .filter_map(|hashes| Some((collision(&hashes, symptoms.shown_case, actual)?, hashes))),
    );
    if suspects.is_empty() {
        return Ok(None);
    }
    // Short pieces collide by chance under some hash or other, so one case is not enough.
    let others = symptoms.suite.sample_failures(symptoms.program).await?;
    let spread = || others.iter().step_by(others.len() / MAX_COMPARED + 1);
    suspects.retain(|(_, hashes)| {
        spread().all(|(case, actual)| collision(hashes, case, actual).is_some())
    });

    for (claim, hashes) in suspects.iter().take(MAX_EXPERIMENTS) {
        if is_fooled_by(symptoms, hashes).await? {
            let (pieces, constants) = (
                claim.describe(),
                text::join(hashes, &message!(hash_separator)),
            );
            let trusts = message!(
                trusts_these_hashes,
                pieces,
                hashes = hashes.len(),
                constants
            );
            return Ok(Some(sentences([trusts, message!(hash_advice)])));
        }
    }
    // With no short failure, a collision on the shown case is no chance, whatever the constants are.
    let unconfirmed = suspects.first().filter(|_| others.is_empty());
    Ok(unconfirmed.map(|(claim, _)| {
        sentences([
            message!(trusts_a_hash, pieces = claim.describe()),
            message!(hash_advice),
        ])
    }))
}

/// Whether collisions that are made for just these hashes get a wrong answer. Two wide hashes may
/// have none that can be found. The case that is shown is then the experiment, since neither of
/// them has passed this one alone.
async fn is_fooled_by(symptoms: &Symptoms<'_>, hashes: &[Hash]) -> Result<bool> {
    let cases = symptoms.suite.problem.cases_that_fool(hashes);
    if cases.is_empty() {
        return Ok(
            matches!(hashes, [first, second] if first.base != second.base && first.modulus == second.modulus),
        );
    }
    Ok(symptoms
        .program
        .run_cases(&cases, symptoms.suite.limits())
        .await?
        .verdict
        .kind()
        == VerdictKind::WrongAnswer)
}
