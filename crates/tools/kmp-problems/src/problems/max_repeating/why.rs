//! Why an answer to 1668 is wrong.

use kmp_messages::message;
use kmp_values::Value;

use crate::why::{Row, Sequence, Why, draw};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let (sequence, word) = (Sequence::text("sequence", input[0].text()), input[1].text());
    let repeated = |copies| match copies {
        1 => Sequence::text("word", word),
        _ => Sequence::text(format!("word × {copies}"), &word.repeat(copies)),
    };
    let copies = expected.integer() as usize;
    let (most, one_more) = (repeated(copies), repeated(copies + 1));
    if let Some(&start) = most
        .starts_in(&sequence)
        .first()
        .filter(|_| actual < expected)
    {
        let run = most.under(&sequence, start);
        let copy = Row::new(&message!(row_copy), start..run.end(), |column| {
            ((column - start) / word.len() + 1).to_string()
        });
        let mut rows = vec![sequence.row(0)];
        rows.extend(run.rows().into_iter().chain([copy]));
        let sentence = message!(why_1668_run, copies, start);
        return Why::new(draw(rows, &[start, run.end() - 1]), sentence);
    }
    let closest = one_more
        .closest_miss(&sequence, sequence.len())
        .unwrap_or(one_more.under(&sequence, 0));
    let sentence = message!(
        why_1668_no_more,
        name = one_more.name,
        start = closest.start,
        difference = closest.difference()
    );
    Why::new(closest.picture(), sentence)
}
