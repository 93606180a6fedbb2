//! From the flat lists and trees that are read to the nodes that the solutions take.

use std::cell::RefCell;
use std::rc::Rc;

use kmp_values::Value;
use list_in_tree_1367::{ListNode, TreeNode};

pub(crate) type LinkedList = Option<Box<ListNode>>;
pub(crate) type LinkedTree = Option<Rc<RefCell<TreeNode>>>;

pub(crate) fn linked(tree: &Value) -> LinkedTree {
    let nodes = tree.tree().nodes();
    let mut made = vec![None; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        let [left, right] = node.children.map(|child| made[child?].take());
        made[index] = Some(Rc::new(RefCell::new(TreeNode {
            val: node.value,
            left,
            right,
        })));
    }
    made.into_iter().next()?
}

/// The list is only lent, since dropping a long one whole would overflow the stack.
pub(crate) fn with_linked_list<R>(list: &Value, work: impl FnOnce(&LinkedList) -> R) -> R {
    let backwards = list.list().iter().rev();
    let mut head = backwards.fold(None, |next, &val| Some(Box::new(ListNode { val, next })));
    let result = work(&head);
    while let Some(node) = head {
        head = node.next;
    }
    result
}
