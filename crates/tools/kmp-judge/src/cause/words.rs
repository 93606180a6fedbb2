//! Phrases that several kinds of cause share.

use std::fmt::Display;

use kmp_code::instrument::header;
use kmp_code::{Node, Part};
use kmp_messages::{id, message};
use kmp_values::text;

use crate::record::datum::Datum;
use crate::record::execution::Execution;

const MAX_LISTED: usize = 6;
const MAX_CODE_CHARACTERS: usize = 60;

/// Source text inside a sentence.
pub(crate) fn code(node: Node) -> String {
    let spaced = text::join(node.text().split_whitespace(), " ");
    match spaced.char_indices().nth(MAX_CODE_CHARACTERS) {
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
pub(crate) fn listed(items: &[impl Display]) -> String {
    match items.split_last() {
        Some((last, _)) if items.len() > MAX_LISTED => text::join(
            items[..MAX_LISTED / 2]
                .iter()
                .map(ToString::to_string)
                .chain(["…".into(), last.to_string()]),
            &message!(list_separator),
        ),
        _ => text::list(items, id::list_and),
    }
}

/// Such as `` `z[i]` is 2 and `m` is 1 ``, for the parts of `expression` that are known. It may be empty.
pub(crate) fn values_in<'a>(
    expression: Node<'a>,
    execution: &Execution<'a>,
    moment: usize,
) -> String {
    let variable = |name: Node<'a>| {
        execution
            .value(name.text(), moment)
            .filter(|value| name.is_name() && **value != Datum::Unknown)
    };
    let entry = |subscript: Node<'a>| {
        let (table, index) = subscript.element_access()?;
        let index = usize::try_from(variable(index)?.integer()?).ok()?;
        *variable(table)?.entries()?.get(index)?
    };
    let mut phrases = Vec::new();
    for node in header(expression).filter(|node| node.owner(Part::Object).is_none()) {
        let value = variable(node)
            .map(|value| spelt(value, node))
            .or(entry(node).map(|entry| entry.to_string()));
        let phrase = value.map(|value| message!(has_the_value, name = code(node), value));
        phrases.extend(phrase.filter(|phrase| !phrases.contains(phrase)));
    }
    text::list(phrases, id::list_and)
}
