//! Why an answer to 796 is wrong.

use kmp_messages::message;
use kmp_trace::quote;
use kmp_values::Value;

use crate::why::{Sequence, Why, draw};

pub(super) fn why(input: &[Value], _expected: &Value, _actual: &Value) -> Why {
    let s = Sequence::text("s", input[0].text());
    let goal = Sequence::text("goal", input[1].text());
    if s.len() != goal.len() {
        let sentence = message!(why_796_lengths, s = s.len(), goal = goal.len());
        return Why::new(
            draw(vec![s.row(0), goal.row(0)], &[s.len().min(goal.len())]),
            sentence,
        );
    }
    let doubled = Sequence {
        name: "s + s".into(),
        symbols: s.symbols.repeat(2),
    };
    if let Some(&start) = goal.starts_in(&doubled).first() {
        let sentence = match start {
            0 => message!(why_796_itself),
            _ => message!(why_796_moved, moved = quote(&s.symbols[..start])),
        };
        return Why::new(goal.under(&doubled, start).picture(), sentence);
    }
    let closest = goal
        .closest_miss(&doubled, s.len())
        .unwrap_or(goal.under(&doubled, 0));
    let sentence = message!(
        why_796_none,
        start = closest.start,
        difference = closest.difference()
    );
    Why::new(closest.picture(), sentence)
}
