//! Lays a verdict out as labels, each with its text beside it.

use std::fmt::Display;

use kmp_messages::message;
use kmp_trace::style::{BOLD, paint};
use kmp_values::text;

use crate::terminal;

const LABEL_COLUMNS: usize = 11;
const MAX_PRINTED_COLUMNS: usize = 200;

/// The first lines, each of a readable length.
pub(super) fn head(text: &str, most: usize) -> String {
    let shorten = |line: &str| match line.char_indices().nth(MAX_PRINTED_COLUMNS) {
        Some((cut, _)) => format!("{}…", &line[..cut]),
        None => line.to_string(),
    };
    let mut lines = Vec::from_iter(text.trim_end().lines().take(most + 1).map(shorten));
    if lines.len() > most {
        lines[most] = message!(output_cut, most);
    }
    lines.join("\n")
}

pub(super) fn field(label: impl Display, content: &str) -> String {
    styled_field(label, &text::visible_lines(content))
}

/// For content that has been made safe already.
pub(super) fn styled_field(label: impl Display, content: &str) -> String {
    let content = content.replace('\n', &format!("\n{:LABEL_COLUMNS$}", ""));
    format!(
        "{}{content}\n",
        paint(BOLD, &text::align_left(&label.to_string(), LABEL_COLUMNS))
    )
}

pub(super) fn prose(label: impl Display, content: &str) -> String {
    let columns = terminal::columns().unwrap_or(100).clamp(40, 100) - LABEL_COLUMNS;
    field(label, &text::wrap(content, columns, false).join("\n"))
}
