//! A separator that is left out, or a marker that is empty or a legal value.

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::{Kind, Node, Part};
use crate::transform::TextEdit;

const SEPARATOR: Message = id::bug_missing_separator;
/// No node of a tree has this value.
const ILLEGAL_VALUE: &str = "100001";

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let joins = target
        .all(Kind::Binary)
        .filter(|&node| is_a_join(target, node));
    let strings = target.all(Kind::String);
    let markers = target.nodes.iter().filter_map(|&node| another_marker(node));
    let separators = joins
        .flat_map(in_a_join)
        .chain(strings.flat_map(in_a_format));
    separators.chain(markers).collect()
}

fn is_a_join(target: &Target, node: Node) -> bool {
    node.is(Kind::Binary)
        && matches!(node.operator(), "+" | ".")
        && !target.variables.is_integer(node)
}

fn inserting(near: Node, at: usize, text: String) -> Mutation {
    Mutation::new(
        Priority::Common,
        SEPARATOR,
        near.line(),
        vec![TextEdit::insert(at, text)],
    )
}

/// Between the two sides, and for a tree's text also before them all.
fn in_a_join(join: Node) -> Vec<Mutation> {
    let (plus, mut all) = (join.operator(), Vec::new());
    all.extend(
        join.part(Part::Left)
            .map(|left| inserting(join, left.end(), format!(" {plus} \"#\""))),
    );
    if walks_a_tree(join) && join.parent().is_some_and(|outer| outer.operator() != plus) {
        all.push(inserting(join, join.start(), format!("\"^\" {plus} ")));
    }
    all
}

/// The same, in an interpolated string.
fn in_a_format(string: Node) -> Vec<Mutation> {
    let text = string.text();
    let between = text
        .match_indices("}{")
        .chain(text.match_indices("}${"))
        .map(|(at, _)| (at, "#"));
    let opening = text
        .find(['"', '\'', '`'])
        .filter(|_| text.contains('{') && walks_a_tree(string));
    let places = between.chain(opening.map(|at| (at, "^")));
    places
        .map(|(at, mark)| inserting(string, string.start() + at + 1, mark.into()))
        .collect()
}

/// For what a branch gives for a missing node.
fn another_marker(node: Node) -> Option<Mutation> {
    let is_given = node
        .owner(Part::Value)
        .is_some_and(|owner| owner.is_any(&[Kind::Return, Kind::Append]))
        || node.owner(Part::Argument).is_some()
        || node
            .parent()
            .is_some_and(|outer| outer.is_any(&[Kind::List, Kind::Conditional]));
    let marker = match node.text() {
        "\"\"" | "''" if node.is(Kind::String) => "\"#\"",
        _ => node.small_integer().map(|_| ILLEGAL_VALUE)?,
    };
    (is_given && walks_a_tree(node))
        .then(|| Mutation::replacing(Priority::Common, id::bug_marker, node, marker))
}

fn walks_a_tree(node: Node) -> bool {
    node.enclosing(Kind::Function)
        .is_some_and(super::target::walks_a_tree)
}
