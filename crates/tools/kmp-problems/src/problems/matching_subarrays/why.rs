//! Why an answer to 3036 is wrong.

use kmp_messages::message;
use kmp_values::Value;

use super::steps;
use crate::why::{Sequence, Why, draw, listed, with_clause};

/// How many of the matches are drawn.
const MAX_DRAWN: usize = 3;

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let nums = Sequence::numbers("nums", input[0].list());
    let steps = Sequence::numbers(message!(row_step_after), &steps(input));
    let pattern = Sequence::numbers("pattern", input[1].list());
    let starts = pattern.starts_in(&steps);
    let found = match starts[..] {
        [] => message!(why_3036_none),
        [start] => message!(why_3036_one, start),
        _ => message!(why_3036_several, expected, starts = listed(&starts)),
    };
    let mut rows = vec![nums.row(0), steps.row(0)];
    let miss = pattern.closest_miss(&steps, nums.len().saturating_sub(pattern.len()));
    if let Some(miss) = miss.filter(|_| actual.integer() > expected.integer() || starts.is_empty())
    {
        rows.extend(miss.rows());
        let (start, from, to) = (
            miss.start,
            input[0].list()[miss.end()],
            input[0].list()[miss.end() + 1],
        );
        let sentence = with_clause(found, Some(message!(why_3036_closest, start, from, to)));
        return Why::new(draw(rows, &[miss.start, miss.end()]), sentence);
    }
    let overlap = starts
        .windows(2)
        .position(|pair| pair[1] - pair[0] < pattern.len());
    let drawn = &starts[overlap.unwrap_or(0)..];
    let drawn = &drawn[..drawn.len().min(MAX_DRAWN)];
    rows.extend(drawn.iter().map(|&start| pattern.row(start)));
    let sentence = with_clause(found, overlap.map(|_| message!(why_3036_overlaps)));
    Why::new(draw(rows, &[*drawn.first().unwrap_or(&0)]), sentence)
}
