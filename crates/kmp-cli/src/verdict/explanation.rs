//! What watching the learner's code showed: what is right, and the first thing that is wrong.

use kmp_judge::Explanation;
use kmp_messages::{id, message, sentences};

use super::fields::{field, prose};
use super::judged::Judged;

pub(super) fn describe(judged: &Judged) -> String {
    let explanation = &judged.report.explanation;
    match &explanation.cause {
        Some(cause) => {
            prose(id::field_cause, &in_words(explanation)) + &field("", &judged.quote(cause.line))
        }
        None if explanation.right.is_empty() => String::new(),
        None => prose(
            id::field_checked,
            &sentences([in_words(explanation), message!(look_at_the_rest)]),
        ),
    }
}

pub(super) fn in_words(Explanation { cause, right }: &Explanation) -> String {
    sentences(cause.iter().map(|cause| &cause.text).chain(right))
}
