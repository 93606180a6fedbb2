//! Names a place in a tree by the way to it from the root.

use std::iter::successors;

use kmp_messages::message;
use kmp_values::Tree;

pub(crate) const SIDES: [&str; 2] = ["left", "right"];

/// As indices into [`SIDES`].
pub(crate) fn path_to(tree: &Tree, node: usize) -> Vec<usize> {
    let mut parents = vec![None; tree.nodes().len()];
    for (parent, own) in tree.nodes().iter().enumerate() {
        for (side, child) in own.children.into_iter().enumerate() {
            child
                .into_iter()
                .for_each(|child| parents[child] = Some((parent, side)));
        }
    }
    let upwards = successors(parents[node], |&(parent, _)| parents[parent]);
    let mut path = Vec::from_iter(upwards.map(|(_, side)| side));
    path.reverse();
    path
}

/// Such as `root.left.right`. The middle of a long path is left out.
pub(crate) fn path_in_words(top: &str, path: &[usize]) -> String {
    const EDGE: usize = 3;
    let steps =
        |path: &[usize]| String::from_iter(path.iter().map(|&side| format!(".{}", SIDES[side])));
    match path.len().checked_sub(2 * EDGE) {
        Some(hidden @ 2..) => message!(
            long_path,
            top,
            first = steps(&path[..EDGE]),
            hidden,
            last = steps(&path[path.len() - EDGE..])
        ),
        _ => format!("{top}{}", steps(path)),
    }
}
