//! Why an answer to 214 is wrong.

use kmp_messages::message;
use kmp_trace::quote;
use kmp_values::Value;

use crate::why::{Sequence, Why, draw};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let s = Sequence::text("s", input[0].text());
    let yours = Sequence::text(message!(row_yours), actual.text());
    let Some(added) = yours.len().checked_sub(s.len()) else {
        let picture = draw(vec![yours.row(0), s.row(0)], &[yours.len()]);
        return Why::new(picture, message!(why_214_shorter));
    };
    let ending = s.under(&yours, added);
    if !ending.is_a_match() {
        let sentence = message!(why_214_other_ending, difference = ending.difference());
        return Why::new(ending.picture(), sentence);
    }
    let reversed = Sequence::text(
        message!(row_its_reverse),
        &String::from_iter(actual.text().chars().rev()),
    );
    let mirror = reversed.under(&yours, 0);
    if !mirror.is_a_match() {
        let sentence = message!(why_214_no_palindrome, difference = mirror.difference());
        return Why::new(mirror.picture(), sentence);
    }
    let length = 2 * s.len() - expected.size();
    let (prefix, rest) = s.symbols.split_at(length);
    let sentence = match rest {
        [] => message!(why_214_already),
        _ => message!(
            why_214_longer_prefix,
            prefix = quote(prefix),
            rest = quote(rest)
        ),
    };
    let palindrome = Sequence {
        name: message!(row_palindrome),
        symbols: prefix.to_vec(),
    };
    Why::new(palindrome.under(&s, 0).picture(), sentence)
}
