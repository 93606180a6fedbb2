//! Why an answer to 28 is wrong.

use kmp_messages::message;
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
        let sentence = message!(why_28_false_match, actual, difference = claim.difference());
        return Why::new(claim.picture(), sentence);
    }
    let Ok(start) = usize::try_from(expected.integer()) else {
        let sentence = message!(why_28_no_index, actual);
        return Why::new(draw(vec![haystack.row(0), needle.row(0)], &[0]), sentence);
    };
    let first = needle.under(&haystack, start);
    let partial = first.overlapped_by();
    let sentence = match (&partial, claimed) {
        (Some(partial), _) => message!(
            why_28_inside,
            start,
            from = partial.start,
            to = partial.end()
        ),
        (None, Some(later)) => {
            message!(why_28_earlier, later, start)
        }
        (None, None) => message!(why_28_occurs, start),
    };
    Why::new(first.picture_with(partial.as_ref()), sentence)
}
