//! A repair as the lines that it changes, with a line on each side of them.

use kmp_values::text;
use similar::{ChangeTag, TextDiff};

const CONTEXT_LINES: usize = 1;

/// Changes that are near each other.
pub struct Hunk {
    /// In the user's file, counted from 1.
    pub first_line: usize,
    /// Each has its sign, which is `-`, `+` or a space, and its text, which is safe to show.
    pub lines: Vec<(char, String)>,
}

pub(super) fn hunks(before: &str, after: &str) -> Vec<Hunk> {
    let diff = TextDiff::from_lines(before, after);
    let hunk = |group: Vec<similar::DiffOp>| {
        let changes = group
            .iter()
            .flat_map(|operation| diff.iter_changes(operation));
        let lines = changes.map(|change| {
            let sign = match change.tag() {
                ChangeTag::Delete => '-',
                ChangeTag::Insert => '+',
                ChangeTag::Equal => ' ',
            };
            (sign, text::visible_lines(change.value().trim_end()))
        });
        Hunk {
            first_line: group[0].old_range().start + 1,
            lines: lines.collect(),
        }
    };
    diff.grouped_ops(CONTEXT_LINES)
        .into_iter()
        .map(hunk)
        .collect()
}
