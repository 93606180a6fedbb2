//! Phrases that several kinds of cause share.

use std::fmt::Display;

use kmp_code::instrument::header;
use kmp_code::{Kind, Node, Part};
use kmp_messages::{id, message};
use kmp_values::text;

use crate::record::datum::Datum;
use crate::record::evaluate::Scope;
use crate::record::execution::{Call, Execution};

const MAX_LISTED: usize = 6;
const MAX_VALUES: usize = 4;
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

/// A call with the values that it was given.
pub(crate) fn call_with_values(execution: &Execution, call: &Call) -> String {
    let arguments = execution.arguments(call).into_iter();
    let arguments = text::join(
        arguments.map(|argument| spelt(argument, call.function)),
        ", ",
    );
    format!("`{}({arguments})`", call.function.name())
}

/// Such as `` `z[i]` is 2 and `m` is 1 ``, for the parts of `expression` that are known. It may be empty.
pub(crate) fn values_in<'a>(expression: Node<'a>, scope: &Scope<'a, '_>) -> String {
    // Then no one moment has the values that it saw.
    if header(expression).any(|node| node.is_any(&[Kind::Assignment, Kind::Update])) {
        return String::new();
    }
    let is_data = |node: &Node| {
        let owner = node.owner(Part::Object);
        (node.is_name() || node.is_any(&[Kind::Subscript, Kind::Length, Kind::Member]))
            && !owner.is_some_and(|owner| node.is_name() && scope.value(owner).is_some())
    };
    let mut phrases = Vec::new();
    for node in header(expression).filter(is_data) {
        let value = scope.value(node).map(|value| spelt(&value, node));
        let phrase = value.map(|value| message!(has_the_value, name = code(node), value));
        phrases.extend(phrase.filter(|phrase| !phrases.contains(phrase)));
    }
    phrases.truncate(MAX_VALUES);
    text::list(phrases, id::list_and)
}

/// The same, as a sentence.
pub(crate) fn values_there<'a>(expression: Node<'a>, scope: &Scope<'a, '_>) -> Option<String> {
    let values = values_in(expression, scope);
    (!values.is_empty()).then(|| message!(values_there, values))
}
