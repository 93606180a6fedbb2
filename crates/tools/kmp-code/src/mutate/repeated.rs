//! The same bug in two places. KMP's two loops are alike, so a bug in one is often in both.

use std::collections::BTreeMap;

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::{Kind, Node, Part};
use crate::transform::TextEdit;

/// Rarer bugs are seldom made twice, and their pairs would be many.
const RAREST: Priority = Priority::Occasional;

/// Joins each two of `singles` that make the same change to like code, in different loops.
pub(super) fn in_two_places(target: &Target, singles: &[Mutation]) -> Vec<Mutation> {
    let mut alike = BTreeMap::<_, Vec<_>>::new();
    for mutation in singles
        .iter()
        .filter(|mutation| mutation.priority <= RAREST)
    {
        let [edit] = &mutation.edits[..] else {
            continue;
        };
        let around =
            |node: &&Node| node.start() <= edit.bytes.start && edit.bytes.end <= node.end();
        let is_unit = |node: &&Node| node.is_comparison() || node.is_statement();
        if let Some(&unit) = target.nodes.iter().filter(around).rfind(is_unit)
            && let Some(outermost_loop) = unit.enclosing_loops().last()
        {
            alike
                .entry((mutation.bug, change_of(unit, edit)))
                .or_default()
                .push((outermost_loop, mutation));
        }
    }
    let mut pairs = Vec::new();
    for group in alike.values() {
        for (place, &(first_loop, first)) in group.iter().enumerate() {
            let elsewhere = group[place + 1..]
                .iter()
                .filter(|(second_loop, _)| *second_loop != first_loop);
            pairs.extend(elsewhere.map(|(_, second)| joined(first, second)));
        }
    }
    pairs
}

fn joined(first: &Mutation, second: &Mutation) -> Mutation {
    let mut lines = [&first.lines[..], &second.lines].concat();
    lines.sort_unstable();
    Mutation {
        edits: [&first.edits[..], &second.edits].concat(),
        lines,
        bug: first.bug,
        priority: first.priority.max(second.priority),
    }
}

/// The code before and after the edit, with its names erased. An `if` is known by its body, since
/// the two loops compare different strings.
fn change_of(unit: Node, edit: &TextEdit) -> [String; 3] {
    let body = unit
        .core()
        .part(Part::Body)
        .filter(|_| unit.core().is_any(&[Kind::If, Kind::Loop]));
    let before = unit
        .tokens()
        .filter(|token| token.end() <= edit.bytes.start && body.is_none());
    [
        shape(body.unwrap_or(unit).tokens().map(Node::text)),
        shape(before.map(Node::text)),
        shape([edit.text.as_str()]),
    ]
}

/// Only the digits and the operators.
fn shape<'a>(pieces: impl IntoIterator<Item = &'a str>) -> String {
    let symbols = pieces.into_iter().flat_map(str::chars);
    symbols
        .filter(|symbol| !symbol.is_alphabetic() && !" \t\n_.{};".contains(*symbol))
        .collect()
}
