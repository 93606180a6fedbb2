//! Why an answer to 686 is wrong.

use kmp_messages::message;
use kmp_values::Value;

use crate::why::{Row, Sequence, Why, draw};

pub(super) fn why(input: &[Value], expected: &Value, _actual: &Value) -> Why {
    let (a, b) = (input[0].text(), Sequence::text("b", input[1].text()));
    // With one copy to spare, b fits at every start in the first copy.
    let copies = usize::try_from(expected.integer()).unwrap_or(b.len().div_ceil(a.len()) + 1);
    let repeated = Sequence::text(message!(row_a_repeated), &a.repeat(copies));
    let Some(&start) = b.starts_in(&repeated).first() else {
        let closest = b
            .closest_miss(&repeated, a.len())
            .unwrap_or(b.under(&repeated, 0));
        let sentence = message!(
            why_686_never,
            start = closest.start,
            difference = closest.difference()
        );
        return Why::new(closest.picture(), sentence);
    };
    let first = b.under(&repeated, start);
    let copy = Row::new(&message!(row_copy), 0..repeated.len(), |column| {
        (column / a.len() + 1).to_string()
    });
    let mut rows = vec![copy, repeated.row(0)];
    rows.extend(first.rows());
    let sentence = message!(why_686_occurs, start, copies);
    Why::new(draw(rows, &[start, first.end() - 1]), sentence)
}
