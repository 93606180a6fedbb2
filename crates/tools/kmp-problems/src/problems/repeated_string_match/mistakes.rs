//! The known mistakes of 686, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use kmp_messages::id;
use kmp_values::Value;

use crate::hashes::Claim;
use crate::mistakes::{self, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

fn search(kmp: Kmp, input: &[Value], letters_read: fn(usize, usize) -> usize) -> Option<Value> {
    let (a, b) = (input[0].bytes(), input[1].bytes());
    let text = Vec::from_iter(
        a.iter()
            .copied()
            .cycle()
            .take(letters_read(a.len(), b.len())),
    );
    let (read, matched) = kmp.scan(&text, b)?;
    Some((matched == b.len()).then(|| read.div_ceil(a.len())).into())
}

fn known() -> Vec<WrongSolution> {
    // Right solutions differ in how far they read, and a bug shows differently in each.
    let mut all = mistakes::in_either_loop(|kmp, s| search(kmp, s, |a, b| a + b), false);
    all.extend(mistakes::in_either_loop(
        |kmp, s| search(kmp, s, |a, b| (b.div_ceil(a) + 1) * a),
        false,
    ));
    all.extend(mistakes::in_either_loop(
        |kmp, s| search(kmp, s, |a, b| (b / a + 2) * a),
        false,
    ));
    all.extend(WrongSolution::forms(
        id::mistake_no_extra_copy,
        id::mistake_no_extra_copy_advice,
        &[],
        &[|kmp, s| search(kmp, s, |a, b| b.div_ceil(a) * a)],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_one_copy_too_few,
        id::mistake_one_copy_too_few_advice,
        &[],
        &[|kmp, s| search(kmp, s, |a, b| (b / a + 1) * a)],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_longest_overlap,
        id::mistake_longest_overlap_advice,
        &[],
        &[|kmp, s| {
            let (a, b) = (s[0].bytes(), s[1].bytes());
            let (read, matched) = kmp.scan(a, b)?;
            let fits = a.iter().cycle().skip(read - matched).take(b.len()).eq(b);
            Some(
                fits.then(|| (read - matched + b.len()).div_ceil(a.len()))
                    .into(),
            )
        }],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_cuts_copies_out,
        id::mistake_cuts_copies_out_advice,
        &[Any(&["replace", "split", "erase"])],
        &[|_, s| {
            let (a, b) = (s[0].text(), s[1].text());
            let rest = b.replace(a, "");
            let more = (0..=2).find(|&copies| a.repeat(copies).contains(&rest));
            Some(more.map(|more| more + b.matches(a).count()).into())
        }],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_subsequence_of_copies,
        id::mistake_subsequence_of_copies_advice,
        &[Not(&Table)],
        &[|_, s| {
            let (a, b) = (s[0].bytes(), s[1].bytes());
            let mut copies = a.iter().cycle().take(a.len() * b.len()).enumerate();
            let last = b.iter().try_fold(0, |_, wanted| {
                Some(copies.find(|(_, character)| *character == wanted)?.0)
            });
            Some(last.map(|last| last / a.len() + 1).into())
        }],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let (a, b) = (input[0].bytes(), input[1].bytes());
    let window = move |start| Vec::from_iter(a.iter().copied().cycle().skip(start).take(b.len()));
    let starts =
        (0..a.len()).filter(move |start| *answer == (start + b.len()).div_ceil(a.len()).into());
    Box::new(starts.map(move |start| Claim::characters(&window(start), b)))
}
