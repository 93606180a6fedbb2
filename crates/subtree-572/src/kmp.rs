//! Serialise each tree in preorder, with a mark for every missing child. No other tree reads the
//! same, and a subtree is a subarray, so search for one sequence in the other.

use std::cell::RefCell;
use std::rc::Rc;

use prefix_table::prefix_table;

use crate::TreeNode;

type Tree = Option<Rc<RefCell<TreeNode>>>;

/// Whether some node of `root`, with all its descendants, equals `sub_root`.
///
/// O(n + m) time and space, with no recursion.
pub fn contains(root: &Tree, sub_root: &Tree) -> bool {
    occurs(&preorder(root), &preorder(sub_root))
}

/// A node's value, then its left side, then its right. `None` marks a missing child.
#[doc(hidden)]
pub fn preorder(root: &Tree) -> Vec<Option<i32>> {
    let (mut sequence, mut waiting) = (Vec::new(), vec![root.clone()]);
    while let Some(tree) = waiting.pop() {
        sequence.push(tree.map(|node| {
            let node = node.borrow();
            waiting.extend([node.right.clone(), node.left.clone()]);
            node.val
        }));
    }
    sequence
}

#[doc(hidden)]
pub fn occurs<T: PartialEq>(text: &[T], pattern: &[T]) -> bool {
    let table = prefix_table(pattern);
    let mut matched = 0;
    for character in text {
        while matched > 0 && *character != pattern[matched] {
            matched = table[matched - 1];
        }
        if *character == pattern[matched] {
            matched += 1;
        }
        if matched == pattern.len() {
            return true;
        }
    }
    false
}
