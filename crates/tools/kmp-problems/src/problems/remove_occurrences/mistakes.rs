//! The known mistakes of 1910, each as a wrong solution that runs.

use kmp_messages::id;
use kmp_values::Value;
use remove_occurrences_1910::kmp::remove_all;

use crate::hashes::Claim;
use crate::mistakes::Feature::*;
use crate::mistakes::{self, Bug, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

/// Given the length that was matched after what is left, and the table: the length to go on from.
type Resume = fn(usize, &[usize]) -> usize;

fn by_search(kmp: Kmp, input: &[Value], resume: Resume) -> Option<Value> {
    let (s, part) = (input[0].bytes(), input[1].bytes());
    let table = kmp.table(part)?;
    let (mut kept, mut lengths, mut matched) = (String::new(), vec![0; s.len() + 1], 0);
    for character in s {
        part.get(matched)?;
        matched = kmp.step(part, &table, matched, character)?;
        kept.push(char::from(*character));
        lengths[kept.len()] = matched;
        if matched == part.len() {
            kept.truncate(kept.len().checked_sub(matched)?);
            matched = resume(lengths[kept.len()], &table);
        }
    }
    Some(kept.into())
}

/// Removes the occurrence that `next` chooses, until it chooses none. It is given the last one's start.
fn by_removals(input: &[Value], next: fn(&str, &str, usize) -> Option<usize>) -> Option<Value> {
    let (mut s, part, mut last) = (input[0].text().to_string(), input[1].text(), 0);
    while let Some(start) = next(&s, part, last) {
        s.replace_range(start..start + part.len(), "");
        last = start;
    }
    Some(s.into())
}

fn known() -> Vec<WrongSolution> {
    let mut all = mistakes::in_either_loop(|kmp, s| by_search(kmp, s, |on_top, _| on_top), false);
    // Each character takes its matched length from the stack, so nothing is left over from the table.
    all.retain(|wrong| !wrong.has(Bug::NoReset));
    all.extend(WrongSolution::forms(
        id::mistake_replaces_all_at_once,
        id::mistake_replaces_all_at_once_advice,
        &[Any(&["replace", "split", "sub"])],
        &[
            |_, s| Some(s[0].text().replace(s[1].text(), "").into()),
            |_, s| {
                let (mut left, part) = (s[0].text().to_string(), s[1].text());
                while left.contains(part) {
                    left = left.replace(part, "");
                }
                Some(left.into())
            },
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_match_not_resumed,
        id::mistake_match_not_resumed_advice,
        &[Table],
        &[
            |kmp, s| by_search(kmp, s, |_, _| 0),
            |kmp, s| by_search(kmp, s, |_, table| table[table.len() - 1]),
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_never_looks_back,
        id::mistake_never_looks_back_advice,
        &[Not(&Table), Not(&Any(&["replace", "split"]))],
        &[
            |_, s| by_removals(s, |s, part, last| Some(last + s[last..].find(part)?)),
            |_, s| {
                by_removals(s, |s, part, last| {
                    let from = last.saturating_sub(1);
                    Some(from + s[from..].find(part)?)
                })
            },
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_removes_the_rightmost,
        id::mistake_removes_the_rightmost_advice,
        &[],
        &[|_, s| by_removals(s, |s, part, _| s.rfind(part))],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let right = remove_all(input[0].bytes(), input[1].bytes());
    let removes_too_much = answer.size() < right.len();
    Box::new(Claim::windows(input[0].bytes(), input[1].bytes()).filter(move |_| removes_too_much))
}
