//! Try to follow the list down from each node in turn.

use std::cell::RefCell;
use std::rc::Rc;

use crate::{ListNode, TreeNode};

type List = Option<Box<ListNode>>;
type Tree = Option<Rc<RefCell<TreeNode>>>;

/// Whether some downward path of `root` has the values of the list.
/// The empty list is in every tree.
///
/// O(n·m) time, O(n) space.
pub fn has_path(head: &List, root: &Tree) -> bool {
    let mut waiting = vec![root.clone()];
    while let Some(tree) = waiting.pop() {
        if starts_at(head, &tree) {
            return true;
        }
        if let Some(node) = tree {
            waiting.extend([node.borrow().left.clone(), node.borrow().right.clone()]);
        }
    }
    false
}

fn starts_at(list: &List, tree: &Tree) -> bool {
    let mut waiting = vec![(list, tree.clone())];
    while let Some(pair) = waiting.pop() {
        match pair {
            (None, _) => return true,
            (Some(wanted), Some(node)) if wanted.val == node.borrow().val => {
                waiting.push((&wanted.next, node.borrow().left.clone()));
                waiting.push((&wanted.next, node.borrow().right.clone()));
            }
            _ => {}
        }
    }
    false
}
