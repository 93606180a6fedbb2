use std::cell::RefCell;
use std::rc::Rc;

/// A node of a binary tree, as LeetCode declares it.
#[derive(Debug, PartialEq, Eq)]
pub struct TreeNode {
    /// Its value.
    pub val: i32,
    /// Its left child.
    pub left: Option<Rc<RefCell<TreeNode>>>,
    /// Its right child.
    pub right: Option<Rc<RefCell<TreeNode>>>,
}

impl TreeNode {
    /// A node with no children.
    pub fn new(val: i32) -> Self {
        Self {
            val,
            left: None,
            right: None,
        }
    }
}

/// Left to itself, dropping a long chain would recurse once a node, and overflow the stack.
impl Drop for TreeNode {
    fn drop(&mut self) {
        let mut orphans = Vec::from_iter(self.left.take().into_iter().chain(self.right.take()));
        while let Some(orphan) = orphans.pop() {
            if let Some(mut node) = Rc::into_inner(orphan).map(RefCell::into_inner) {
                orphans.extend(node.left.take().into_iter().chain(node.right.take()));
            }
        }
    }
}
