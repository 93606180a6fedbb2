//! Why an answer to 459 is wrong.

use kmp_messages::message;
use kmp_trace::quote;
use kmp_values::Value;

use crate::matching::z_array;
use crate::why::{Row, Sequence, Why, draw, listed};

pub(super) fn why(input: &[Value], _expected: &Value, _actual: &Value) -> Why {
    let s = Sequence::text("s", input[0].text());
    let divisors = Vec::from_iter((1..s.len()).filter(|&length| s.len().is_multiple_of(length)));
    let z = z_array(&s.symbols);
    // Of those that reach equally far, the last is taken: so the shortest block.
    let Some(&length) = divisors
        .iter()
        .rev()
        .max_by_key(|&&length| length + z[length])
    else {
        return Why::new(draw(vec![s.row(0)], &[0]), message!(why_459_one_character));
    };
    let block = &s.symbols[..length];
    if length + z[length] == s.len() {
        let copy = Row::new(&message!(row_copy), 0..s.len(), |column| {
            (column / length + 1).to_string()
        });
        let sentence = message!(
            why_459_copies,
            copies = s.len() / length,
            block = quote(block)
        );
        return Why::new(draw(vec![s.row(0), copy], &[0, length]), sentence);
    }
    let repeated = Sequence {
        name: message!(row_repeated),
        symbols: block.repeat(s.len() / length),
    };
    let furthest = repeated.under(&s, 0);
    let sentence = message!(
        why_459_no_block,
        length = s.len(),
        divisors = listed(&divisors),
        block = quote(block),
        end = furthest.end()
    );
    Why::new(furthest.picture(), sentence)
}
