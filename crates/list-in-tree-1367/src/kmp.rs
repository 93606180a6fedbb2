//! Every path from the root is a haystack. Paths share their beginnings, so search down the tree,
//! and hand each child the length that is matched at its parent.

use std::cell::RefCell;
use std::iter::successors;
use std::rc::Rc;

use prefix_table::prefix_table;

use crate::{ListNode, TreeNode};

type List = Option<Box<ListNode>>;
type Tree = Option<Rc<RefCell<TreeNode>>>;

/// Whether some downward path of `root` has the values of the list.
/// The empty list is in every tree.
///
/// O(n + m) time on a chain, but O(n·m) at worst, since many leaves can each undo one long match.
/// O(n + m) space, with no recursion.
pub fn has_path(head: &List, root: &Tree) -> bool {
    let nodes = successors(head.as_deref(), |node| node.next.as_deref());
    let needle: Vec<i32> = nodes.map(|node| node.val).collect();
    if needle.is_empty() {
        return true;
    }
    let table = prefix_table(&needle);
    let mut waiting = vec![(root.clone(), 0)];
    while let Some((tree, mut matched)) = waiting.pop() {
        let Some(node) = tree else { continue };
        let node = node.borrow();
        while matched > 0 && node.val != needle[matched] {
            matched = table[matched - 1];
        }
        if node.val == needle[matched] {
            matched += 1;
        }
        if matched == needle.len() {
            return true;
        }
        waiting.push((node.right.clone(), matched));
        waiting.push((node.left.clone(), matched));
    }
    false
}
