//! Why an answer to 3008 is wrong.

use std::collections::HashSet;

use kmp_messages::message;
use kmp_trace::quote;
use kmp_values::Value;

use crate::why::{Alignment, Picture, Sequence, Why, draw, with_clause};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let strings = Strings {
        s: Sequence::text("s", input[0].text()),
        a: Sequence::text("a", input[1].text()),
        b: Sequence::text("b", input[2].text()),
        k: input[3].integer(),
    };
    let (right, yours) = (expected.list(), actual.list());
    let first_lacking = |list: &[i32], other: &[i32]| {
        let other = HashSet::<&i32>::from_iter(other);
        list.iter().copied().find(|index| !other.contains(index))
    };
    match (first_lacking(yours, right), first_lacking(right, yours)) {
        (Some(extra), _) => strings.extra(extra),
        (None, Some(missed)) => strings.missed(missed as usize),
        (None, None) => out_of_order(yours),
    }
}

fn out_of_order(yours: &[i32]) -> Why {
    let mut seen = HashSet::new();
    let repeat = yours.iter().position(|index| !seen.insert(index));
    let at = repeat.unwrap_or(
        yours
            .windows(2)
            .take_while(|pair| pair[0] < pair[1])
            .count()
            + 1,
    );
    let sentence = match repeat {
        Some(_) => message!(why_3008_twice, index = yours[at]),
        None => message!(why_3008_order, first = yours[at - 1], second = yours[at]),
    };
    Why::new(
        draw(
            vec![Sequence::numbers(message!(row_yours), yours).row(0)],
            &[at],
        ),
        sentence,
    )
}

struct Strings {
    s: Sequence,
    a: Sequence,
    b: Sequence,
    k: i64,
}

impl Strings {
    fn nearest_b(&self, index: usize) -> Option<Alignment<'_>> {
        let starts = self.b.starts_in(&self.s).into_iter();
        Some(
            self.b
                .under(&self.s, starts.min_by_key(|start| start.abs_diff(index))?),
        )
    }

    fn picture(&self, a: &Alignment, b: &Alignment) -> Picture {
        let mut rows = vec![self.s.row(0)];
        rows.extend([a, b].into_iter().flat_map(Alignment::rows));
        draw(rows, &[a.start, b.start])
    }

    fn extra(&self, index: i32) -> Why {
        let Some(start) = usize::try_from(index)
            .ok()
            .filter(|&start| start < self.s.len())
        else {
            return Why::new(
                draw(vec![self.s.row(0)], &[self.s.len()]),
                message!(why_3008_no_index, index),
            );
        };
        let a = self.a.under(&self.s, start);
        match self.nearest_b(start) {
            _ if !a.is_a_match() => Why::new(
                a.picture(),
                message!(why_3008_no_a, start, difference = a.difference()),
            ),
            None => Why::new(a.picture(), message!(why_3008_no_b, start)),
            Some(b) => Why::new(
                self.picture(&a, &b),
                message!(
                    why_3008_too_far,
                    start,
                    nearest = b.start,
                    distance = b.start.abs_diff(start),
                    k = self.k
                ),
            ),
        }
    }

    fn missed(&self, start: usize) -> Why {
        let a = self.a.under(&self.s, start);
        let b = self
            .nearest_b(start)
            .expect("a beautiful index has a b near it");
        let near = message!(why_3008_missing, start, other = b.start, k = self.k);
        let overlap = [(&a, &self.a), (&b, &self.b)]
            .into_iter()
            .find_map(|(own, pattern)| {
                let earlier = own.overlapped_by()?;
                let (pattern, start, other) = (quote(&pattern.symbols), own.start, earlier.start);
                Some(if earlier.is_a_match() {
                    message!(why_3008_inside_a_match, pattern, start, other)
                } else {
                    message!(why_3008_inside_a_partial_match, pattern, start, other)
                })
            });
        Why::new(self.picture(&a, &b), with_clause(near, overlap))
    }
}
