//! Lays a verdict out as labels, each with its text beside it.

use std::fmt::Display;

use kmp_trace::style::{BOLD, paint};
use kmp_values::text;

use crate::terminal;

const LABEL_COLUMNS: usize = 11;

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
