//! Why an answer to 1910 is wrong.

use kmp_messages::message;
use kmp_trace::quote;
use kmp_values::Value;

use crate::matching::common_prefix;
use crate::why::{Sequence, Why, draw, listed};

/// Of a longer list of removals, the first few and the last are shown.
const MAX_ROWS: usize = 5;

pub(super) fn why(input: &[Value], _expected: &Value, actual: &Value) -> Why {
    let (yours, part) = (
        Sequence::text(message!(row_yours), actual.text()),
        input[1].text(),
    );
    let pattern = Sequence::text("part", part);
    if let Some(&start) = pattern.starts_in(&yours).first() {
        let sentence = message!(why_1910_still_occurs, start);
        return Why::new(pattern.under(&yours, start).picture(), sentence);
    }
    let (mut left, mut stages, mut starts) = (input[0].text().to_string(), Vec::new(), Vec::new());
    stages.push(Sequence::text("s", &left));
    while let Some(start) = left.find(part) {
        left.replace_range(start..start + part.len(), "");
        stages.truncate(MAX_ROWS - 1);
        starts.push(start);
        stages.push(Sequence::text(
            message!(row_after_removal, count = starts.len()),
            &left,
        ));
    }
    let result = quote(&stages[stages.len() - 1].symbols);
    let sentence = match starts[..] {
        [] => message!(why_1910_absent),
        _ => message!(
            why_1910_removals,
            count = starts.len(),
            starts = listed(&starts),
            result
        ),
    };
    let differs_at = common_prefix(left.as_bytes(), actual.bytes());
    let rows = stages.iter().chain([&yours]).map(|stage| stage.row(0));
    Why::new(
        draw(
            rows.collect(),
            &[starts.first().copied().unwrap_or(0), differs_at],
        ),
        sentence,
    )
}
