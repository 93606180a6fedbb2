//! A binary tree, kept flat so that nothing about it recurses.

use std::collections::VecDeque;

use anyhow::{Result, ensure};
use kmp_messages::message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Node {
    pub value: i32,
    /// The indices of the left and the right child.
    pub children: [Option<usize>; 2],
}

/// The nodes are in level order, so equal trees are equal values.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tree(Vec<Node>);

impl Tree {
    /// Reads LeetCode's form: the root, then each node's two children in turn.
    pub fn from_level_order(entries: &[Option<i32>]) -> Result<Self> {
        let mut nodes: Vec<Node> = Vec::new();
        for (place, &entry) in entries.iter().enumerate() {
            let Some(value) = entry else { continue };
            if let Some(slot) = place.checked_sub(1) {
                let child = nodes.len();
                ensure!(slot / 2 < child, message!(node_has_no_parent, value, place));
                nodes[slot / 2].children[slot % 2] = Some(child);
            }
            nodes.push(Node {
                value,
                children: [None; 2],
            });
        }
        Ok(Self(nodes))
    }

    /// All that lies under `root`, among nodes in any order.
    pub fn under(root: usize, nodes: &[Node]) -> Self {
        let (mut waiting, mut ordered) = (VecDeque::from([root]), Vec::new());
        while let Some(index) = waiting.pop_front() {
            let children = nodes[index].children.map(|child| {
                waiting.push_back(child?);
                Some(ordered.len() + waiting.len())
            });
            ordered.push(Node {
                children,
                ..nodes[index]
            });
        }
        Self(ordered)
    }

    /// The root is the first.
    pub fn nodes(&self) -> &[Node] {
        &self.0
    }

    pub fn level_order(&self) -> Vec<Option<i32>> {
        let root = (!self.0.is_empty()).then_some(0);
        let slots = [root]
            .into_iter()
            .chain(self.0.iter().flat_map(|node| node.children));
        let mut entries = Vec::from_iter(slots.map(|slot| Some(self.0[slot?].value)));
        while entries.last() == Some(&None) {
            entries.pop();
        }
        entries
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn level_order_survives_and_a_subtree_is_renumbered() {
        let entries = [
            Some(3),
            Some(4),
            Some(5),
            None,
            Some(2),
            None,
            None,
            Some(0),
        ];
        let tree = Tree::from_level_order(&entries).unwrap();
        assert_eq!(tree.level_order(), entries);
        assert_eq!(Tree::under(0, tree.nodes()), tree);
        let part = Tree::under(1, tree.nodes());
        assert_eq!(part.level_order(), [Some(4), None, Some(2), Some(0)]);
    }
}
