//! Why an answer is wrong.

use kmp_trace::quote;
use kmp_values::Value;

use crate::why::{Sequence, Why};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let s = Sequence::text("s", input[0].text());
    let yours = Sequence::text("yours", actual.text());
    let as_prefix = yours.under(&s, 0);
    if !as_prefix.is_a_match() {
        let sentence = format!("Your answer is no prefix of s: {}.", as_prefix.difference());
        return Why::new(as_prefix.picture(), sentence);
    } else if yours.len() == s.len() {
        return Why::new(
            as_prefix.picture(),
            "Your answer is the whole of s, and it must be shorter.",
        );
    }
    let as_suffix = yours.under(&s, s.len() - yours.len());
    if !as_suffix.is_a_match() {
        let sentence = format!("Your answer is no suffix of s: {}.", as_suffix.difference());
        return Why::new(as_suffix.picture(), sentence);
    }
    let border = Sequence::text("border", expected.text());
    let [prefix, suffix] = [0, s.len() - border.len()].map(|start| border.under(&s, start));
    let sentence = format!(
        "s both begins and ends with {}, which is longer than your answer.",
        quote(&border.symbols)
    );
    Why::new(suffix.picture_with(Some(&prefix)), sentence)
}
