//! Cuts pieces out of a failing input for as long as it still fails.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::cases::Case;
use super::examine::{Exam, try_cases};
use super::runner::{Fault, Limits, Subject};
use crate::problems::Problem;

const BUDGET: Duration = Duration::from_secs(3);
/// Every input this short has been tried already, or one just like it.
const SHORT_ENOUGH: usize = 10;
/// How many evenly spread places each size of cut is tried at. Fewer for long inputs.
const PLACES: [usize; 2] = [16, 2];

/// A shorter case with the same verdict, if one is found.
pub fn shrink(
    exam: &Exam,
    subject: &dyn Subject,
    case: &Case,
    fault: &Fault,
) -> Result<Option<(Case, Fault)>> {
    let &Exam {
        problem,
        time_limit,
        ..
    } = exam;
    let began = Instant::now();
    let mut smallest: Option<(Case, Fault)> = None;
    loop {
        let current = smallest.as_ref().map_or(case, |(case, _)| case);
        let remaining = BUDGET.saturating_sub(began.elapsed());
        if current.input.len() <= SHORT_ENOUGH || remaining.is_zero() {
            return Ok(smallest);
        }
        let mut candidates = cuts(problem, current);
        let ending = try_cases(subject, &candidates, Limits::quiet(time_limit, remaining))?;
        match ending.at.zip(ending.fault) {
            Some((index, found)) if found.verdict() == fault.verdict() => {
                smallest = Some((candidates.swap_remove(index), found));
            }
            _ => return Ok(smallest),
        }
    }
}

/// The case less one piece of one string, or of each string; shortest first.
fn cuts(problem: &Problem, case: &Case) -> Vec<Case> {
    let strings = case.strings();
    let longest = strings.iter().map(|string| string.len()).max().unwrap_or(0);
    let places = PLACES[usize::from(longest > 300)];
    let halvings = std::iter::successors(Some(longest / 2), |size| Some(size / 2));
    let sizes = BTreeSet::from_iter(halvings.take_while(|&size| size > 0).chain(1..=4));

    let mut inputs = BTreeSet::new();
    for (size, place) in sizes
        .into_iter()
        .flat_map(|size| (0..=places).map(move |place| (size, place)))
    {
        // Each bit of `chosen` picks a string to cut.
        for chosen in 1..1_usize << strings.len() {
            let cut = |(index, string): (usize, &&str)| {
                let size = size * (chosen >> index & 1);
                let start = string.len().checked_sub(size)? * place / places;
                Some([&string[..start], &string[start + size..]].concat())
            };
            let Some(shorter) = strings
                .iter()
                .enumerate()
                .map(cut)
                .collect::<Option<Vec<_>>>()
            else {
                continue;
            };
            if problem.allows(&shorter) {
                let input = shorter.join(" ");
                inputs.insert((input.len(), input));
            }
        }
    }
    inputs
        .into_iter()
        .map(|(_, input)| Case::new(problem, input, case.family))
        .collect()
}
