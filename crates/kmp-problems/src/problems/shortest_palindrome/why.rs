//! Why an answer is wrong.

use kmp_trace::quote;
use kmp_values::Value;

use crate::why::{Sequence, Why, draw};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let s = Sequence::text("s", input[0].text());
    let yours = Sequence::text("yours", actual.text());
    let Some(added) = yours.len().checked_sub(s.len()) else {
        let picture = draw(vec![yours.row(0), s.row(0)], &[yours.len()]);
        return Why::new(
            picture,
            "Your answer is shorter than s, and it must end with s.",
        );
    };
    let ending = s.under(&yours, added);
    if !ending.is_a_match() {
        let sentence = format!("Your answer does not end with s: {}.", ending.difference());
        return Why::new(ending.picture(), sentence);
    }
    let reversed = Sequence::text(
        "its reverse",
        &String::from_iter(actual.text().chars().rev()),
    );
    let mirror = reversed.under(&yours, 0);
    if !mirror.is_a_match() {
        let sentence = format!("Your answer is no palindrome: {}.", mirror.difference());
        return Why::new(mirror.picture(), sentence);
    }
    let length = 2 * s.len() - expected.size();
    let (prefix, rest) = s.symbols.split_at(length);
    let sentence = match rest {
        [] => "s is a palindrome already, so nothing need be added.".into(),
        _ => format!(
            "s begins with the palindrome {}, so only the rest, {}, need be mirrored in front.",
            quote(prefix),
            quote(rest)
        ),
    };
    let palindrome = Sequence {
        name: "palindrome",
        symbols: prefix.to_vec(),
    };
    Why::new(palindrome.under(&s, 0).picture(), sentence)
}
