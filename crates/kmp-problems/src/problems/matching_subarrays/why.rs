//! Why an answer is wrong.

use kmp_values::Value;

use super::steps;
use crate::why::{Sequence, Why, draw, listed};

/// How many of the matches are drawn.
const MOST_DRAWN: usize = 3;

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let nums = Sequence::numbers("nums", input[0].list());
    let steps = Sequence::numbers("the step after", &steps(input));
    let pattern = Sequence::numbers("pattern", input[1].list());
    let starts = pattern.starts_in(&steps);
    let found = match starts[..] {
        [] => "No window matches".into(),
        [start] => format!("One window matches, at {start}"),
        _ => format!("{expected} windows match, at {}", listed(&starts)),
    };
    let mut rows = vec![nums.row(0), steps.row(0)];
    let miss = pattern.closest_miss(&steps, nums.len().saturating_sub(pattern.len()));
    if let Some(miss) = miss.filter(|_| actual.integer() > expected.integer() || starts.is_empty())
    {
        rows.extend(miss.rows());
        let among = if starts.is_empty() {
            ""
        } else {
            "of the rest, "
        };
        let sentence = format!(
            "{found}: {among}the one at {} gets furthest, and fails on the step from {} to {}.",
            miss.start,
            input[0].list()[miss.end()],
            input[0].list()[miss.end() + 1]
        );
        return Why::new(draw(rows, &[miss.start, miss.end()]), sentence);
    }
    let overlap = starts
        .windows(2)
        .position(|pair| pair[1] - pair[0] < pattern.len());
    let drawn = &starts[overlap.unwrap_or(0)..];
    let drawn = &drawn[..drawn.len().min(MOST_DRAWN)];
    rows.extend(drawn.iter().map(|&start| pattern.row(start)));
    let sentence = match overlap {
        Some(_) => format!("{found}, and windows that overlap all count."),
        None => format!("{found}."),
    };
    Why::new(draw(rows, &[*drawn.first().unwrap_or(&0)]), sentence)
}
