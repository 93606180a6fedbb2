//! The downward paths of a tree, and how far a list follows them.

use kmp_values::Tree;

/// The nodes from the root to each leaf, with the leftmost leaf first.
pub(super) fn to_the_leaves(tree: &Tree) -> impl Iterator<Item = Vec<usize>> {
    let (nodes, mut path) = (tree.nodes(), Vec::new());
    let mut waiting: Vec<_> = nodes.first().map(|_| (0, 0)).into_iter().collect();
    std::iter::from_fn(move || {
        loop {
            let (node, depth) = waiting.pop()?;
            path.truncate(depth);
            path.push(node);
            let children = nodes[node].children;
            if children == [None; 2] {
                return Some(path.clone());
            }
            waiting.extend(
                children
                    .into_iter()
                    .flatten()
                    .rev()
                    .map(|child| (child, depth + 1)),
            );
        }
    })
}

pub(super) fn values(tree: &Tree, path: &[usize]) -> Vec<i32> {
    path.iter().map(|&node| tree.nodes()[node].value).collect()
}

/// Whether the list lies along a path that begins at this node.
pub(super) fn starts_at(list: &[i32], tree: &Tree, node: Option<usize>) -> bool {
    let Some((&first, rest)) = list.split_first() else {
        return true;
    };
    let node = node.and_then(|node| tree.nodes().get(node));
    node.is_some_and(|node| {
        node.value == first
            && node
                .children
                .iter()
                .any(|&child| starts_at(rest, tree, child))
    })
}
