//! The known mistakes of 1668, each as a wrong solution that runs.

use kmp_messages::id;
use kmp_values::Value;
use max_repeating_1668::kmp::most_copies;

use crate::hashes::Claim;
use crate::matching::occurrences;
use crate::mistakes::Feature::*;
use crate::mistakes::{self, Bug, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

fn by_search(kmp: Kmp, input: &[Value]) -> Option<Value> {
    let (sequence, word) = (input[0].bytes(), input[1].bytes());
    let mut copies = vec![0; sequence.len() + 1];
    for start in kmp.find_all(sequence, word)? {
        let start = usize::try_from(start).ok()?;
        copies[start + word.len()] = copies[start] + 1;
    }
    Some(copies.into_iter().max().into())
}

/// The runs that are met by going on from the end of each match.
fn greedy_runs(input: &[Value]) -> Vec<usize> {
    let (mut runs, mut end) = (Vec::new(), None);
    for (start, word) in input[0].text().match_indices(input[1].text()) {
        match runs.last_mut() {
            Some(copies) if end == Some(start) => *copies += 1,
            _ => runs.push(1),
        }
        end = Some(start + word.len());
    }
    runs
}

fn known() -> Vec<WrongSolution> {
    // A greedy count gives the same answers as a search that restarts, and resets a variable too.
    let needs_a_table = |wrong: WrongSolution| match wrong.has(Bug::RestartAfterMatch) {
        true => wrong.requiring(Table),
        false => wrong,
    };
    let in_the_loops = mistakes::in_either_loop(by_search, true).into_iter();
    let mut all: Vec<_> = in_the_loops.map(needs_a_table).collect();
    all.extend(WrongSolution::idea(
        id::mistake_counts_every_occurrence,
        id::mistake_counts_every_occurrence_advice,
        &[],
        &[
            |_, s| Some(occurrences(s[0].bytes(), s[1].bytes()).len().into()),
            |_, s| Some(s[0].text().matches(s[1].text()).count().into()),
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_jumps_past_a_match,
        id::mistake_jumps_past_a_match_advice,
        &[Not(&Table)],
        &[|_, s| Some(greedy_runs(s).into_iter().max().unwrap_or(0).into())],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_first_run_only,
        id::mistake_first_run_only_advice,
        &[],
        &[|_, s| Some(greedy_runs(s).first().copied().unwrap_or(0).into())],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let is_too_many = *answer > most_copies(input[0].bytes(), input[1].bytes()).into();
    Box::new(Claim::windows(input[0].bytes(), input[1].bytes()).filter(move |_| is_too_many))
}
