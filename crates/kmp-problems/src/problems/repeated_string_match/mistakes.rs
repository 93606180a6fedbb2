//! Its known mistakes.

use crate::mistakes::Feature::*;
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
        "stopping as soon as the copies are as long as b",
        "A match that starts late in the first copy spills into one more. \
             Try one extra copy before giving up.",
        &[],
        &[|kmp, s| search(kmp, s, |a, b| b.div_ceil(a) * a)],
    ));
    all.extend(WrongSolution::forms(
        "trying one copy too few",
        "A match can begin on the last character of the first copy, and end on the first character of another. Round `len b / len a` up, and try one copy more than that.",
        &[],
        &[|kmp, s| search(kmp, s, |a, b| (b / a + 1) * a)],
    ));
    all.extend(WrongSolution::forms(
        "committing to the longest suffix of a that starts b",
        "A shorter overlap can succeed where the longest fails. \
             Search through the copies, and let the table fall back.",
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
        "cutting copies of a out of b, and testing the rest",
        "What is left of b after cutting was not side by side in it, as with `ab` cut out of `aabb`. Search for b in the copies of a instead.",
        &[Any(&["replace", "split", "erase"])],
        &[|_, s| {
let (a, b) = (s[0].text(), s[1].text());
let rest = b.replace(a, "");
let more = (0..=2).find(|&copies| a.repeat(copies).contains(&rest));
Some(more.map(|more| more + b.matches(a).count()).into())
}],
    ));
    all.extend(WrongSolution::idea(
"looking for b as a subsequence of the copies",
"The characters of b must be next to each other. After a mismatch, what was matched so far no longer counts in full.",
&[Not(&Table)],
&[|_, s| {
let (a, b) = (s[0].bytes(), s[1].bytes());
let mut copies = a.iter().cycle().take(a.len() * b.len()).enumerate();
let last = b.iter().try_fold(0, |_, wanted| Some(copies.find(|(_, character)| *character == wanted)?.0));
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
    Box::new(starts.map(move |start| Claim::letters(&window(start), b)))
}
