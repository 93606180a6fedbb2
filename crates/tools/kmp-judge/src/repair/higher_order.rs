//! For a solution with two bugs: finds the mutants that fix some of it, and mutates them again.

use std::cmp::Reverse;
use std::collections::HashSet;

use anyhow::Result;
use kmp_code::mutate::Priority;

use super::mutant::{Mutant, PartialFix};
use super::screening::{SCREENING_CASES, Screened, two_at_a_time};
use crate::compile::builder::Builder;
use crate::host::Program;
use crate::run::test_suite::{CLASSIFIED_CASES, TestSuite};
use crate::verdict::Verdict;

/// How many failing cases besides the shortest are searched for partial fixes.
const OTHER_FAILURES: usize = 2;
/// How many of the mutants that get furthest are mutated again.
const MAX_PARTIAL_FIXES: usize = 6;
/// Mutants that get exactly as far are mostly equivalent.
const MAX_EQUIVALENTS: usize = 2;
/// The first mutation has shown its worth by a test, so its priority counts for less.
const SECOND_WEIGHT: usize = 2;
/// Two rare bugs seldom meet.
const RAREST_SECOND: Priority = Priority::Occasional;

/// The best of the partial fixes, each with a second mutation. Likeliest first.
pub(super) fn mutants(builder: &Builder, source: &str, mut fixes: Vec<PartialFix>) -> Vec<Mutant> {
    fixes.sort_by_key(|fix| Reverse(fix.passed));
    let mut seen = HashSet::new();
    fixes.retain(|fix| seen.insert(fix.mutant.apply(source)));
    let distinct = fixes
        .chunk_by(|a, b| a.passed == b.passed)
        .flat_map(|alike| alike.iter().take(MAX_EQUIVALENTS));
    let mut ranked = Vec::new();
    for (rank, fix) in distinct.take(MAX_PARTIAL_FIXES).enumerate() {
        let first = &fix.mutant;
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
