//! Work out once where each value leads from each matched length. Then a node takes one lookup, and
//! no fallback.

use std::cell::RefCell;
use std::collections::HashMap;
use std::iter::successors;
use std::rc::Rc;

use prefix_table::prefix_table;

use crate::{ListNode, TreeNode};

type List = Option<Box<ListNode>>;
type Tree = Option<Rc<RefCell<TreeNode>>>;

/// Whether some downward path of `root` has the values of the list.
/// The empty list is in every tree.
///
/// O(n + m) time and space, with no recursion: all the maps together hold fewer than 2m entries.
pub fn has_path(head: &List, root: &Tree) -> bool {
    let nodes = successors(head.as_deref(), |node| node.next.as_deref());
    let needle: Vec<i32> = nodes.map(|node| node.val).collect();
    if needle.is_empty() {
        return true;
    }
    let table = prefix_table(&needle);
    // after[matched] maps a value to the next matched length, unless that is 0.
    let mut after = vec![HashMap::new(); needle.len()];
    for (matched, &value) in needle.iter().enumerate() {
        if matched > 0 {
            // A mismatch goes wherever the same value goes from the border.
            after[matched] = after[table[matched - 1]].clone();
        }
        after[matched].insert(value, matched + 1);
    }
    let mut waiting = vec![(root.clone(), 0)];
    while let Some((tree, above)) = waiting.pop() {
        let Some(node) = tree else { continue };
        let node = node.borrow();
        let matched = after[above].get(&node.val).copied().unwrap_or(0);
        if matched == needle.len() {
            return true;
        }
        waiting.push((node.right.clone(), matched));
        waiting.push((node.left.clone(), matched));
    }
    false
}
