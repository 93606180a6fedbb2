//! LeetCode 572: does some node of `root`, with all its descendants, equal `sub_root`?
//!
//! Each module is one approach, with a function `contains`. The empty tree is in every tree.
//!
//! ```
//! use std::{cell::RefCell, rc::Rc};
//! use subtree_572::{Solution, TreeNode};
//!
//! let node = |val, left| Some(Rc::new(RefCell::new(TreeNode { val, left, right: None })));
//! assert!(Solution::is_subtree(node(1, node(2, None)), node(2, None)));
//! assert!(!Solution::is_subtree(node(1, node(2, None)), node(1, None)));
//! ```

pub mod brute_force;
pub mod kmp;
mod tree_node;

use std::cell::RefCell;
use std::rc::Rc;

pub use tree_node::TreeNode;

/// The `kmp` command embeds the files here. Its traces find their lines by the variables' names,
/// so after renaming one, run `cargo test -p kmp-problems` too.
#[doc(hidden)]
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// LeetCode's entry point, on the [`kmp`] approach.
pub struct Solution;

impl Solution {
    /// Whether `sub_root` is a subtree of `root`.
    pub fn is_subtree(
        root: Option<Rc<RefCell<TreeNode>>>,
        sub_root: Option<Rc<RefCell<TreeNode>>>,
    ) -> bool {
        kmp::contains(&root, &sub_root)
    }
}
