//! Where a subtree first differs from another tree.

use kmp_messages::message;
use kmp_values::Tree;

pub(super) struct Difference {
    /// How many nodes agree first, in pre-order.
    pub(super) agreed: usize,
    /// From the two tops to the place, with 0 for left and 1 for right.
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

/// The value of a node, or the lack of one.
pub(super) fn node_in_words(tree: &Tree, node: Option<usize>) -> String {
    node.map_or(message!(no_node), |index| {
        tree.nodes()[index].value.to_string()
    })
}
