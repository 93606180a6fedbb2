//! Write 1367 yourself, below, and test it with
//!
//!     cargo test -p list-in-tree-1367 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

use std::cell::RefCell;
use std::rc::Rc;

use list_in_tree_1367::{ListNode, TreeNode};

struct Solution;

impl Solution {
    /// Whether some downward path of `root` has the values of the list.
    ///
    /// The tests go beyond LeetCode's: either may be empty, and the empty list is in every tree.
    pub fn is_sub_path(head: Option<Box<ListNode>>, root: Option<Rc<RefCell<TreeNode>>>) -> bool {
        todo!("look for {head:?} in {root:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::is_sub_path)];
