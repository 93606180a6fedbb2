//! Why an answer to 1392 is wrong.

use kmp_messages::message;
use kmp_trace::quote;
use kmp_values::Value;

use crate::why::{Sequence, Why};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let s = Sequence::text("s", input[0].text());
    let yours = Sequence::text(message!(row_yours), actual.text());
    let as_prefix = yours.under(&s, 0);
    if !as_prefix.is_a_match() {
        let sentence = message!(why_1392_no_prefix, difference = as_prefix.difference());
        return Why::new(as_prefix.picture(), sentence);
    } else if yours.len() == s.len() {
        return Why::new(as_prefix.picture(), message!(why_1392_whole));
    }
    let as_suffix = yours.under(&s, s.len() - yours.len());
    if !as_suffix.is_a_match() {
        let sentence = message!(why_1392_no_suffix, difference = as_suffix.difference());
        return Why::new(as_suffix.picture(), sentence);
    }
    let border = Sequence::text(message!(row_border), expected.text());
    let [prefix, suffix] = [0, s.len() - border.len()].map(|start| border.under(&s, start));
    let sentence = message!(why_1392_longer, border = quote(&border.symbols));
    Why::new(suffix.picture_with(Some(&prefix)), sentence)
}
