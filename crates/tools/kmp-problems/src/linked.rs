//! From the flat tree that is read to the linked one that the solution takes.

use std::cell::RefCell;
use std::rc::Rc;

use kmp_values::Value;
use subtree_572::TreeNode;

pub(super) fn linked(tree: &Value) -> Option<Rc<RefCell<TreeNode>>> {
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
