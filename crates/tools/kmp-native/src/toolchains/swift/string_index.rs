//! A `String` has no random access, which is the usual cause of a slow solution in Swift.

use kmp_code::analysis::reachability::reachable_from;
use kmp_code::{Kind, Node, Part};
use kmp_judge::{NoteKind, When};
use kmp_messages::message;

use crate::context::BuildContext;

pub(super) fn note_where_slow(context: &BuildContext) {
    let Some(entry) = context.entry_point(context.first_file()) else {
        return;
    };
    // A subscript is called by no name.
    let subscripts = context
        .first_file()
        .all(Kind::Function)
        .filter(|node| node.grammar_kind() == "subscript_declaration");
    let used = reachable_from(entry.function).into_iter().chain(subscripts);
    let nodes = Vec::from_iter(used.flat_map(Node::descendants));
    let may_repeat = |node: &Node| node.is_in_a_loop() || !entry.function.contains(*node);
    let by_offset = nodes
        .iter()
        .filter(|node| node.is(Kind::Property) && node.text() == "offsetBy" && may_repeat(node));
    let counts = nodes
        .iter()
        .filter(|node| is_repeated(**node) && counts_a_string(**node));
    if let Some(walk) = by_offset.chain(counts).next() {
        context.note(
            When::Slow,
            NoteKind::StringIndex,
            message!(note_string_index, line = walk.line()),
        );
    }
}

/// The range of a `for` is worked out once.
fn is_repeated(node: Node) -> bool {
    node.enclosing_loops().any(|outer| {
        !outer
            .part(Part::Iterable)
            .is_some_and(|range| range.contains(node))
    })
}

fn counts_a_string(node: Node) -> bool {
    let Some((object, function)) = node.part(Part::Object).zip(node.enclosing(Kind::Function))
    else {
        return false;
    };
    let mut bindings = function.all(Kind::Binding).filter(|binding| {
        binding
            .bound_names()
            .iter()
            .any(|name| name.text() == object.text())
    });
    let is_a_string =
        |binding: Node| binding.is(Kind::Parameter) && binding.last_token().text() == "String";
    node.is(Kind::Length) && bindings.next().is_some_and(is_a_string) && bindings.next().is_none()
}
