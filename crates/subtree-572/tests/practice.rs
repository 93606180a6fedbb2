//! Write 572 yourself, below, and test it with
//!
//!     cargo test -p subtree-572 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

use std::cell::RefCell;
use std::rc::Rc;

use subtree_572::TreeNode;

struct Solution;

impl Solution {
    /// Whether some node of `root`, with all its descendants, equals `sub_root`.
    ///
    /// The tests go beyond LeetCode's: a tree may be empty, and the empty tree is in every tree.
    pub fn is_subtree(
        root: Option<Rc<RefCell<TreeNode>>>,
        sub_root: Option<Rc<RefCell<TreeNode>>>,
    ) -> bool {
        todo!("look for {sub_root:?} in {root:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::is_subtree)];
