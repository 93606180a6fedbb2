//! LeetCode 1367: do the values of a linked list lie along a downward path of a binary tree?
//!
//! Each module is one approach, with a function `has_path`. The empty list is in every tree.
//!
//! ```
//! use std::{cell::RefCell, rc::Rc};
//! use list_in_tree_1367::{ListNode, Solution, TreeNode};
//!
//! let list = |val, next| Some(Box::new(ListNode { val, next }));
//! let tree = |val, left| Some(Rc::new(RefCell::new(TreeNode { val, left, right: None })));
//! assert!(Solution::is_sub_path(list(1, list(2, None)), tree(1, tree(2, None))));
//! assert!(!Solution::is_sub_path(list(2, list(1, None)), tree(1, tree(2, None))));
//! ```

pub mod automaton;
pub mod brute_force;
pub mod kmp;
mod list_node;

use std::cell::RefCell;
use std::rc::Rc;

pub use list_node::ListNode;
pub use subtree_572::TreeNode;

/// The `kmp` command embeds the files here. Its traces find their lines by the variables' names,
/// so after renaming one, run `cargo test -p kmp-problems` too.
#[doc(hidden)]
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// LeetCode's entry point, on the [`kmp`] approach.
pub struct Solution;

impl Solution {
    /// Whether some downward path of `root` has the values of the list.
    pub fn is_sub_path(head: Option<Box<ListNode>>, root: Option<Rc<RefCell<TreeNode>>>) -> bool {
        kmp::has_path(&head, &root)
    }
}
