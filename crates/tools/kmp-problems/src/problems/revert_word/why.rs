//! Why an answer to 3031 is wrong.

use kmp_messages::message;
use kmp_trace::quote;
use kmp_values::Value;

use crate::why::{Row, Sequence, Why, draw};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let (word, k) = (
        Sequence::text("word", input[0].text()),
        input[1].integer() as usize,
    );
    let rounds = actual.integer().min(expected.integer());
    if rounds < 1 {
        return Why::new("", message!(why_3031_no_round, actual));
    }
    let (dropped, after) = (rounds as usize * k, rounds as usize);
    if dropped >= word.len() {
        let round = Row::new(&message!(row_dropped_in_round), 0..word.len(), |column| {
            (column / k + 1).to_string()
        });
        let sentence = message!(why_3031_nothing_left, after);
        return Why::new(draw(vec![word.row(0), round], &[word.len() - 1]), sentence);
    }
    let rest = Sequence {
        name: message!(row_the_rest),
        symbols: word.symbols[dropped..].to_vec(),
    };
    let (at_the_front, left) = (rest.under(&word, 0), quote(&rest.symbols));
    let sentence = match at_the_front.is_a_match() {
        true => message!(why_3031_is_a_prefix, after, left),
        false => message!(
            why_3031_is_no_prefix,
            after,
            left,
            difference = at_the_front.difference()
        ),
    };
    Why::new(at_the_front.picture(), sentence)
}
