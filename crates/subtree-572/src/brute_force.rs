//! Compare `sub_root` with the tree under each node in turn.

use std::cell::RefCell;
use std::rc::Rc;

use crate::TreeNode;

type Tree = Option<Rc<RefCell<TreeNode>>>;

/// Whether some node of `root`, with all its descendants, equals `sub_root`.
///
/// O(n·m) time, O(n + m) space, with no recursion.
pub fn contains(root: &Tree, sub_root: &Tree) -> bool {
    let mut waiting = vec![root.clone()];
    while let Some(tree) = waiting.pop() {
        if is_same(&tree, sub_root) {
            return true;
        }
        if let Some(node) = tree {
            waiting.extend([node.borrow().left.clone(), node.borrow().right.clone()]);
        }
    }
    false
}

fn is_same(first: &Tree, second: &Tree) -> bool {
    let mut waiting = vec![(first.clone(), second.clone())];
    while let Some(pair) = waiting.pop() {
        match pair {
            (None, None) => {}
            (Some(one), Some(other)) if one.borrow().val == other.borrow().val => {
                let (one, other) = (one.borrow(), other.borrow());
                waiting.push((one.left.clone(), other.left.clone()));
                waiting.push((one.right.clone(), other.right.clone()));
            }
            _ => return false,
        }
    }
    true
}
