//! What is true on the way to the answer of 572.

use kmp_messages::message;
use kmp_values::{Tree, Value};

use super::comparison::{first_difference, node_in_words};
use crate::specification::{Fact, Specification};
use crate::why::path_in_words;

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    contracts: &[&[is_the_same, has_the_subtree]],
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], _: &Value) -> Vec<Fact> {
    let path = path_to_a_copy(input[0].tree(), input[1].tree());
    let witness = |path: Vec<usize>| {
        Fact::new(
            input[1].clone(),
            message!(fact_subtree, place = path_in_words("root", &path)),
        )
    };
    path.map(witness).into_iter().collect()
}

fn top(tree: &Tree) -> Option<usize> {
    (!tree.nodes().is_empty()).then_some(0)
}

fn path_to_a_copy(tree: &Tree, wanted: &Tree) -> Option<Vec<usize>> {
    let mut waiting = Vec::from_iter(top(tree).map(|root| (root, Vec::new())));
    while let Some((node, path)) = waiting.pop() {
        if first_difference([tree, wanted], [Some(node), top(wanted)]).is_none() {
            return Some(path);
        }
        let child = |side: usize| {
            Some((
                tree.nodes()[node].children[side]?,
                [&path[..], &[side]].concat(),
            ))
        };
        waiting.extend([1, 0].into_iter().filter_map(child));
    }
    None
}

fn is_the_same(_: &[Value], arguments: &[Value]) -> Option<(Value, String)> {
    let [Value::Tree(first), Value::Tree(second)] = arguments else {
        return None;
    };
    let Some(difference) = first_difference([first, second], [top(first), top(second)]) else {
        return Some((Value::Boolean(true), message!(fact_trees_are_equal)));
    };
    let (one, other) = (
        node_in_words(first, difference.nodes[0]),
        node_in_words(second, difference.nodes[1]),
    );
    let reason = match difference.path[..] {
        [] => message!(fact_roots_differ, one, other),
        [0] => message!(fact_left_children_differ, one, other),
        [_] => message!(fact_right_children_differ, one, other),
        _ => message!(
            fact_trees_differ,
            path = path_in_words("", &difference.path).trim_start_matches('.'),
            one,
            other
        ),
    };
    Some((Value::Boolean(false), reason))
}

fn has_the_subtree(_: &[Value], arguments: &[Value]) -> Option<(Value, String)> {
    let [Value::Tree(tree), Value::Tree(wanted)] = arguments else {
        return None;
    };
    top(wanted)?;
    Some(match path_to_a_copy(tree, wanted) {
        Some(_) => (Value::Boolean(true), message!(fact_is_a_subtree)),
        None => (Value::Boolean(false), message!(fact_is_no_subtree)),
    })
}
