//! Where a subtree first differs from another tree.

use kmp_messages::message;
use kmp_values::Tree;

pub(super) const SIDES: [&str; 2] = ["left", "right"];

pub(super) struct Difference {
    /// How many nodes agree first, in pre-order.
    pub(super) agreed: usize,
    /// From the two tops to the place, as indices into [`SIDES`].
    pub(super) path: Vec<usize>,
    /// The node that each tree has there.
    pub(super) nodes: [Option<usize>; 2],
}

/// `tops` has a node of each tree. `None` if all that is below them is equal.
pub(super) fn first_difference(trees: [&Tree; 2], tops: [Option<usize>; 2]) -> Option<Difference> {
    let (mut waiting, mut path, mut agreed) = (vec![(tops, 0, None)], Vec::new(), 0);
    while let Some((nodes, parent_depth, side)) = waiting.pop() {
        path.truncate(parent_depth);
        path.extend(side);
        match [0, 1].map(|tree| nodes[tree].map(|index| trees[tree].nodes()[index])) {
            [None, None] => {}
            [Some(first), Some(second)] if first.value == second.value => {
                agreed += 1;
                let children = |side: usize| {
                    (
                        [first.children[side], second.children[side]],
                        path.len(),
                        Some(side),
                    )
                };
                waiting.extend([1, 0].map(children));
            }
            _ => {
                return Some(Difference {
                    agreed,
                    path,
                    nodes,
                });
            }
        }
    }
    None
}

/// Such as `root.left.right`. The middle of a long path is left out.
pub(super) fn path_in_words(top: &str, path: &[usize]) -> String {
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

/// The value of a node, or the lack of one.
pub(super) fn node_in_words(tree: &Tree, node: Option<usize>) -> String {
    node.map_or(message!(no_node), |index| {
        tree.nodes()[index].value.to_string()
    })
}
