//! What is true on the way to the answer.

use kmp_values::{Tree, Value};

use super::comparison::{first_difference, node_in_words, path_in_words};
use crate::specification::{Fact, Specification};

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
            format!(
                "the subtree at {}, which equals subRoot",
                path_in_words("root", &path)
            ),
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
        return Some((Value::Boolean(true), "the two trees are equal".into()));
    };
    let (one, other) = (
        node_in_words(first, difference.nodes[0]),
        node_in_words(second, difference.nodes[1]),
    );
    let place = match path_in_words("", &difference.path).strip_prefix('.') {
        Some(side) if difference.path.len() == 1 => format!("their {side} children differ"),
        Some(path) => format!("the two trees differ at {path}"),
        None => "their roots differ".into(),
    };
    Some((
        Value::Boolean(false),
        format!("{place}: the first has {one}, and the second {other}"),
    ))
}

fn has_the_subtree(_: &[Value], arguments: &[Value]) -> Option<(Value, String)> {
    let [Value::Tree(tree), Value::Tree(wanted)] = arguments else {
        return None;
    };
    top(wanted)?;
    Some(match path_to_a_copy(tree, wanted) {
        Some(_) => (
            Value::Boolean(true),
            "the second tree is a subtree of the first".into(),
        ),
        None => (
            Value::Boolean(false),
            "the second tree is no subtree of the first".into(),
        ),
    })
}
