//! Kinds of trees to build cases from.

use kmp_values::{Node, Tree, Value};

use super::strings::Rng;

pub(crate) const LEFT: usize = 0;
pub(crate) const RIGHT: usize = 1;

/// Nodes in any order, with the root last.
pub(crate) type Nodes = Vec<Node>;

pub(crate) fn tree(nodes: &Nodes) -> Value {
    Value::Tree(Tree::under(nodes.len() - 1, nodes))
}

/// Either side may be empty.
fn join(value: i32, left: &Nodes, right: &Nodes) -> Nodes {
    let moved = right.iter().map(|node| Node {
        children: node.children.map(|child| Some(child? + left.len())),
        ..*node
    });
    let mut nodes = Vec::from_iter(left.iter().copied().chain(moved));
    nodes.push(Node {
        value,
        children: [
            left.len().checked_sub(1),
            (!right.is_empty()).then(|| nodes.len() - 1),
        ],
    });
    nodes
}

pub(crate) fn every_tree(size: usize, values: &[i32]) -> Vec<Nodes> {
    let mut all = vec![Nodes::new(); usize::from(size == 0)];
    for on_the_left in 0..size {
        let rights = every_tree(size - 1 - on_the_left, values);
        for left in every_tree(on_the_left, values) {
            all.extend(
                rights
                    .iter()
                    .flat_map(|right| values.iter().map(|&value| join(value, &left, right))),
            );
        }
    }
    all
}

/// The characters, from the root down, each the child of the last on this side.
pub(crate) fn chain(letters: &str, side: usize) -> Value {
    path(
        letters
            .bytes()
            .map(|letter| (i32::from(letter - b'a'), side)),
    )
}

/// Equal values, on a path that goes left at each `a` and right at any other character.
pub(crate) fn turns(letters: &str) -> Value {
    path(
        letters
            .bytes()
            .map(|letter| (1, usize::from(letter != b'a'))),
    )
}

/// From the root down, each node's value and the side of its child.
pub(crate) fn path(nodes: impl DoubleEndedIterator<Item = (i32, usize)>) -> Value {
    let node = |(index, (value, side)): (usize, (i32, usize))| {
        let mut children = [None; 2];
        children[side] = index.checked_sub(1);
        Node { value, children }
    };
    tree(&nodes.rev().enumerate().map(node).collect())
}

/// A root over two chains of ones, of these lengths.
pub(crate) fn fork(value: i32, lengths: [usize; 2]) -> Value {
    let ones = |len| (0..len).fold(Nodes::new(), |below, _| join(1, &below, &Nodes::new()));
    let [left, right] = lengths.map(ones);
    tree(&join(value, &left, &right))
}

/// The characters in level order, with no gaps.
pub(crate) fn complete(letters: &str) -> Value {
    let node = |(index, letter): (usize, u8)| Node {
        value: i32::from(letter - b'a'),
        children: [1, 2].map(|side| Some(2 * index + side).filter(|&child| child < letters.len())),
    };
    Value::Tree(Tree::under(
        0,
        &Vec::from_iter(letters.bytes().enumerate().map(node)),
    ))
}

pub(crate) fn random(rng: &mut Rng, size: usize, values: usize) -> Nodes {
    let Some(below) = size.checked_sub(1) else {
        return Nodes::new();
    };
    let on_the_left = rng.below(size);
    join(
        rng.below(values) as i32,
        &random(rng, on_the_left, values),
        &random(rng, below - on_the_left, values),
    )
}
