//! What watching the learner's code showed: what is right, and the first thing that is wrong.

use kmp_judge::Explanation;
use kmp_values::text;

use super::fields::{field, prose};
use super::judged::Judged;

pub(super) fn describe(judged: &Judged) -> String {
    let explanation = &judged.report.explanation;
    match &explanation.cause {
        Some(cause) => {
            prose("Cause", &sentences(explanation)) + &field("", &judged.quote(cause.line))
        }
        None if explanation.right.is_empty() => String::new(),
        None => prose(
            "Checked",
            &format!("{} So look at the rest.", sentences(explanation)),
        ),
    }
}

pub(super) fn sentences(Explanation { cause, right }: &Explanation) -> String {
    text::join(cause.iter().map(|cause| &cause.text).chain(right), " ")
}
