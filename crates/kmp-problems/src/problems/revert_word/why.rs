//! Why an answer is wrong.

use kmp_trace::quote;
use kmp_values::Value;
use kmp_values::text::count;

use crate::why::{Row, Sequence, Why, draw};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let (word, k) = (
        Sequence::text("word", input[0].text()),
        input[1].integer() as usize,
    );
    let rounds = actual.integer().min(expected.integer());
    if rounds < 1 {
        return Why::new(
            "",
            format!("At least one round must be played, so {actual} is never the answer."),
        );
    }
    let (dropped, after) = (rounds as usize * k, count(rounds as usize, "round"));
    if dropped >= word.len() {
        let round = Row::new("dropped in round", 0..word.len(), |column| {
            (column / k + 1).to_string()
        });
        let sentence =
            format!("After {after} nothing of word is left, so all of it can be written anew.");
        return Why::new(draw(vec![word.row(0), round], &[word.len() - 1]), sentence);
    }
    let rest = Sequence {
        name: "the rest",
        symbols: word.symbols[dropped..].to_vec(),
    };
    let (at_the_front, left) = (rest.under(&word, 0), quote(&rest.symbols));
    let sentence = match at_the_front.is_a_match() {
        true => format!(
            "After {after} the rest, {left}, is a prefix of word, so what is appended can complete it."
        ),
        false => format!(
            "After {after} the rest, {left}, is no prefix of word: {}.",
            at_the_front.difference()
        ),
    };
    Why::new(at_the_front.picture(), sentence)
}
