//! Phrases that several kinds of cause share.

use std::fmt::Display;

use kmp_code::instrument::header;
use kmp_code::{Node, Part};
use kmp_values::text;

use crate::record::datum::Datum;
use crate::record::execution::Execution;

const MOST_LISTED: usize = 6;
const MOST_CODE_CHARACTERS: usize = 60;

/// Source text inside a sentence.
pub(crate) fn code(node: Node) -> String {
    let spaced = text::join(node.text().split_whitespace(), " ");
    match spaced.char_indices().nth(MOST_CODE_CHARACTERS) {
        Some((cut, _)) => format!("`{}…`", text::visible(&spaced[..cut])),
        None => format!("`{}`", text::visible(&spaced)),
    }
}

/// A value as the language of `near` writes it.
pub(crate) fn spelt(value: &Datum, near: Node) -> String {
    let templates = &near.file().config().templates;
    match value {
        Datum::Boolean(flag) => templates.false_and_true[usize::from(*flag)].into(),
        Datum::Null => templates.null.into(),
        other => other.to_string(),
    }
}

/// Such as `1, 2, 3, …, 9`.
pub(super) fn listed(items: &[impl Display]) -> String {
    match items.split_last() {
        Some((last, _)) if items.len() > MOST_LISTED => {
            format!("{}, …, {last}", text::join(&items[..MOST_LISTED / 2], ", "))
        }
        _ => text::list(items, "and"),
    }
}

/// Such as `` `i` is 2 and `j` is 0 ``, for the variables that `expression` names
/// and does not look into. It may be empty.
pub(super) fn values_in<'a>(
    expression: Node<'a>,
    execution: &Execution<'a>,
    moment: usize,
) -> String {
    let mut phrases = Vec::new();
    for name in
        header(expression).filter(|node| node.is_name() && node.owner(Part::Object).is_none())
    {
        let value = execution
            .value(name.text(), moment)
            .filter(|value| **value != Datum::Unknown);
        let phrase = value.map(|value| format!("{} is {}", code(name), spelt(value, name)));
        phrases.extend(phrase.filter(|phrase| !phrases.contains(phrase)));
    }
    text::list(phrases, "and")
}
