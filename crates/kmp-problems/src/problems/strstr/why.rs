//! Why an answer is wrong.

use kmp_values::Value;

use crate::why::{Sequence, Why, draw};

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let haystack = Sequence::text("haystack", input[0].text());
    let needle = Sequence::text("needle", input[1].text());
    let claimed = usize::try_from(actual.integer())
        .ok()
        .filter(|&start| start < haystack.len());
    if let Some(claim) = claimed.map(|start| needle.under(&haystack, start))
        && !claim.is_a_match()
    {
        let sentence = format!(
            "The needle does not occur at {actual}: {}.",
            claim.difference()
        );
        return Why::new(claim.picture(), sentence);
    }
    let Ok(start) = usize::try_from(expected.integer()) else {
        let sentence =
            format!("The needle occurs nowhere, and {actual} is no index of the haystack.");
        return Why::new(draw(vec![haystack.row(0), needle.row(0)], &[0]), sentence);
    };
    let first = needle.under(&haystack, start);
    let partial = first.overlapped_by();
    let sentence = match (&partial, claimed) {
        (Some(partial), _) => format!(
            "The needle first occurs at {start}, inside the partial match that starts at {} and fails at {}.",
            partial.start,
            partial.end()
        ),
        (None, Some(later)) => {
            format!("The needle does occur at {later}, but it occurs first at {start}.")
        }
        (None, None) => format!("The needle occurs at {start}."),
    };
    Why::new(first.picture_with(partial.as_ref()), sentence)
}
