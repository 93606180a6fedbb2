//! The known mistakes of 3036, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use kmp_messages::id;
use kmp_values::Value;
use matching_subarrays_3036::kmp::{count_windows, steps};

use crate::hashes::Claim;
use crate::mistakes::{self, Bug, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

fn count<T: PartialEq>(kmp: Kmp, text: &[T], pattern: &[T]) -> Option<Value> {
    Some(kmp.find_all(text, pattern)?.len().into())
}

fn known() -> Vec<WrongSolution> {
    let mut all =
        mistakes::in_either_loop(|kmp, s| count(kmp, &steps(s[0].list()), s[1].list()), true);
    all.extend(WrongSolution::forms(
        id::mistake_steps_as_text,
        id::mistake_steps_as_text_advice,
        &[Any(&["str", "string", "join", "append", "format"])],
        &[|kmp, s| {
            let written = |steps: &[i32]| {
                Vec::from_iter(steps.iter().flat_map(|step| step.to_string().into_bytes()))
            };
            count(kmp, &written(&steps(s[0].list())), &written(s[1].list()))
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_counts_no_overlaps,
        id::mistake_counts_no_overlaps_advice,
        &[Not(&Table)],
        &[|_, s| {
            count(
                Kmp {
                    table: None,
                    search: Some(Bug::RestartAfterMatch),
                },
                &steps(s[0].list()),
                s[1].list(),
            )
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_differences,
        id::mistake_differences_advice,
        &[Any(&["-"])],
        &[|kmp, s| {
            count(
                kmp,
                &Vec::from_iter(s[0].list().windows(2).map(|pair| pair[1] - pair[0])),
                s[1].list(),
            )
        }],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let (steps, pattern) = (steps(input[0].list()), input[1].list());
    let is_too_many = *answer > count_windows(input[0].list(), pattern).into();
    let starts = (0..=steps.len() - pattern.len()).filter(move |_| is_too_many);
    Box::new(starts.map(move |start| Claim::numbers(&steps[start..start + pattern.len()], pattern)))
}
