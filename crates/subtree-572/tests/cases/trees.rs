//! Trees for the cases, to and from LeetCode's form: the root, then each node's two children.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use subtree_572::TreeNode;

pub(crate) type Tree = Option<Rc<RefCell<TreeNode>>>;

pub(crate) fn node(val: i32, left: Tree, right: Tree) -> Tree {
    Some(Rc::new(RefCell::new(TreeNode { val, left, right })))
}

pub(super) fn tree(level_order: &str) -> Tree {
    let leaf = |entry: &str| node(entry.parse().ok()?, None, None);
    let slots: Vec<Tree> = level_order.split(',').map(leaf).collect();
    for (parent, children) in slots.iter().flatten().zip(slots[1..].chunks(2)) {
        parent.borrow_mut().left = children[0].clone();
        parent.borrow_mut().right = children.get(1).cloned().flatten();
    }
    slots[0].clone()
}

pub(super) fn level_order(root: &Tree) -> String {
    let (mut entries, mut waiting) = (Vec::new(), VecDeque::from([root.clone()]));
    while let Some(tree) = waiting.pop_front() {
        entries.push(tree.map_or("null".into(), |node| {
            let node = node.borrow();
            waiting.extend([node.left.clone(), node.right.clone()]);
            node.val.to_string()
        }));
    }
    entries.join(",").trim_end_matches(",null").into()
}

/// Every tree of this many nodes, with values 0 and 1.
pub(super) fn every_tree(nodes: usize) -> Vec<Tree> {
    if nodes == 0 {
        return vec![None];
    }
    let mut all = Vec::new();
    for on_the_left in 0..nodes {
        for left in every_tree(on_the_left) {
            for right in every_tree(nodes - 1 - on_the_left) {
                all.extend([0, 1].map(|val| node(val, left.clone(), right.clone())));
            }
        }
    }
    all
}
