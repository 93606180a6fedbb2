//! Why an answer to 1071 is wrong.

use kmp_messages::message;
use kmp_trace::quote;
use kmp_values::Value;

use super::blocks::is_copies_of;
use crate::why::{Sequence, Why, draw};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let strings = [("str1", &input[0]), ("str2", &input[1])].map(|(name, s)| (name, s.text()));
    let is_not_made = |(_, s): &&(&str, &str)| actual.size() > 0 && !is_copies_of(s, actual.text());
    if let Some(&(name, s)) = strings.iter().find(is_not_made) {
        return not_a_block(&Sequence::text(name, s), actual.text());
    }
    let [str1, str2] = strings.map(|(name, s)| Sequence::text(name, s));
    let block = Sequence::text(message!(row_block), expected.text());
    let sentence = message!(
        why_1071_longer,
        block = quote(&block.symbols),
        first = str1.len() / block.len(),
        second = str2.len() / block.len()
    );
    let rows = vec![str1.row(0), str2.row(0), block.row(0)];
    Why::new(draw(rows, &[0, block.len()]), sentence)
}

fn not_a_block(string: &Sequence, answer: &str) -> Why {
    let (name, block) = (&string.name, Sequence::text(message!(row_yours), answer));
    if !string.len().is_multiple_of(block.len()) {
        let sentence = message!(
            why_1071_length,
            name,
            length = string.len(),
            yours = block.len()
        );
        let rows = vec![string.row(0), block.row(0)];
        return Why::new(draw(rows, &[0]), sentence);
    }
    let repeated = Sequence {
        name: message!(row_yours_repeated),
        symbols: block.symbols.repeat(string.len() / block.len()),
    };
    let furthest = repeated.under(string, 0);
    let sentence = message!(why_1071_differs, name, difference = furthest.difference());
    Why::new(furthest.picture(), sentence)
}
