//! What is true on the way to the answer of 1367.

use kmp_messages::message;
use kmp_values::{Tree, Value};

use super::paths::starts_at;
use crate::specification::Specification;

pub(super) const SPECIFICATION: Specification = Specification {
    contracts: &[&[starts_at_the_root, starts_anywhere]],
    ..Specification::SEARCH
};

/// In either order. The end of a list, like any missing node, is logged as an empty tree.
fn list_and_tree(arguments: &[Value]) -> Option<(&[i32], &Tree)> {
    match arguments {
        [Value::List(list), Value::Tree(tree)] | [Value::Tree(tree), Value::List(list)] => {
            Some((list, tree))
        }
        [Value::Tree(end), Value::Tree(tree)] | [Value::Tree(tree), Value::Tree(end)]
            if end.nodes().is_empty() =>
        {
            Some((&[], tree))
        }
        _ => None,
    }
}

fn starts_at_the_root(_: &[Value], arguments: &[Value]) -> Option<(Value, String)> {
    let (list, tree) = list_and_tree(arguments)?;
    Some(match starts_at(list, tree, Some(0)) {
        _ if list.is_empty() => (true.into(), message!(fact_list_has_ended)),
        true => (true.into(), message!(fact_list_starts_here)),
        false => (false.into(), message!(fact_list_does_not_start_here)),
    })
}

fn starts_anywhere(_: &[Value], arguments: &[Value]) -> Option<(Value, String)> {
    let (list, tree) = list_and_tree(arguments).filter(|(list, _)| !list.is_empty())?;
    Some(
        match (0..tree.nodes().len()).any(|node| starts_at(list, tree, Some(node))) {
            true => (true.into(), message!(fact_list_is_a_path)),
            false => (false.into(), message!(fact_list_is_no_path)),
        },
    )
}
