//! For a solution with several bugs: finds the mutants that fix some of it, and mutates them again.

use std::cmp::Reverse;
use std::collections::HashSet;

use anyhow::Result;
use kmp_code::mutate::Priority;

use super::method;
use super::mutant::{Mutant, PartialFix};
use super::screening::{SCREENING_CASES, Screened, two_at_a_time};
use crate::compile::builder::Builder;
use crate::host::Program;
use crate::run::test_suite::{CLASSIFIED_CASES, TestSuite};
use crate::verdict::Verdict;

/// How many failing cases besides the shortest are searched for partial fixes.
const OTHER_FAILURES: usize = 2;
/// How many of the mutants that get furthest are mutated again.
const MAX_PARTIAL_FIXES: usize = 3;
/// The first mutation has shown its worth by a test, so its priority counts for less.
const SECOND_WEIGHT: usize = 2;
/// Two rare bugs seldom meet.
const RAREST_SECOND: Priority = Priority::Occasional;

/// Those that get furthest, and keep the method.
pub(super) fn best(builder: &Builder, source: &str, mut fixes: Vec<PartialFix>) -> Vec<Mutant> {
    // A change that is made in a second place too, and does no harm there, was needed there.
    fixes.sort_by_key(|fix| Reverse((fix.passed, fix.mutant.places())));
    let mut seen = HashSet::new();
    fixes.retain(|fix| seen.insert(fix.mutant.apply(source)));
    let original = builder.language.parse(source);
    let keeps_the_method = |fix: &&PartialFix| {
        method::is_kept(&original, &builder.language.parse(fix.mutant.apply(source)))
    };
    // Mutants that get exactly as far are mostly equivalent.
    let distinct = fixes
        .chunk_by(|a, b| a.passed == b.passed)
        .filter_map(|alike| alike.iter().find(keeps_the_method));
    distinct
        .take(MAX_PARTIAL_FIXES)
        .map(|fix| fix.mutant.clone())
        .collect()
}

/// Each partial fix with one more mutation, likeliest first. Each list is in the order of [`best`].
pub(super) fn mutants(builder: &Builder, source: &str, lists: &[Vec<Mutant>]) -> Vec<Mutant> {
    let mut ranked = Vec::new();
    for (rank, first) in lists.iter().flat_map(|list| list.iter().enumerate()) {
        let mut seconds = Mutant::first_order(builder, &first.apply(source));
        seconds.retain(|second| second.priority() <= RAREST_SECOND);
        for second in seconds {
            let rarity = SECOND_WEIGHT * second.priority() as usize + first.priority() as usize;
            ranked.push((rarity + rank, first.followed_by(&second)));
        }
    }
    ranked.sort_by_key(|(unlikeliness, _)| *unlikeliness);
    ranked.into_iter().map(|(_, mutant)| mutant).collect()
}

/// The shortest failing case may show two bugs at once, so that no one mutation fixes it. These
/// mutants fix a typical failure instead, and still pass what passed.
pub(super) async fn fixes_of_other_failures(
    suite: TestSuite<'_>,
    original: &dyn Program,
    batches: &[Screened],
) -> Result<Vec<PartialFix>> {
    let (mut passing, mut failing) = (Vec::new(), Vec::new());
    for (case, verdict) in suite.classify(original).await? {
        match verdict {
            Verdict::Accepted => passing.push(case),
            _ => failing.push(case),
        }
    }
    let passing: Vec<_> = passing
        .iter()
        .step_by(CLASSIFIED_CASES / SCREENING_CASES)
        .collect();
    let typical = (1..=OTHER_FAILURES)
        .filter_map(|part| failing.get(part * failing.len() / (OTHER_FAILURES + 1)));
    let fixes_in = async |Screened { mutants, batch, .. }: &Screened| {
        let mut fixes = Vec::new();
        for failed in typical.clone() {
            // The other failures come last, so that the count tells which mutant fixes most.
            let others = failing.iter().rev().take(SCREENING_CASES);
            let cases = [failed]
                .into_iter()
                .chain(passing.iter().copied())
                .chain(others);
            let inputs: Vec<_> = cases.map(|case| batch.limited(case)).collect();
            for (index, score) in batch.run_all(&inputs).await? {
                if score.passed() > passing.len() {
                    fixes.push(PartialFix {
                        mutant: mutants[index].clone(),
                        passed: score.passed(),
                    });
                }
            }
        }
        Ok(fixes)
    };
    let fixes = two_at_a_time(batches, fixes_in).await?;
    Ok(fixes.into_iter().flatten().collect())
}
