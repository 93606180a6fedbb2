//! The cases of 1367: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

#[path = "../../../subtree-572/tests/cases/trees.rs"]
pub(crate) mod trees;

use list_in_tree_1367::ListNode;
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

use trees::{Tree, every_tree, level_order, tree};

const EXAMPLE: &str = "1,4,4,null,2,2,null,1,null,6,8,null,null,null,null,1,3";

#[rstest]
// The well-known examples.
#[case::in_the_middle(&[4, 2, 8], EXAMPLE, true)]
#[case::from_the_root_to_a_leaf(&[1, 4, 2, 6], EXAMPLE, true)]
#[case::past_a_leaf(&[1, 4, 2, 6, 8], EXAMPLE, false)]
// Edge cases, and inputs that expose one mistake each.
#[case::a_match_begins_inside_one_that_fails(&[2, 2, 1], "2,null,2,null,2,null,1", true)]
#[case::a_path_has_no_gaps(&[2, 3, 1], "2,null,3,null,2,null,1", false)]
#[case::a_path_only_goes_down(&[2, 1, 3], "1,2,3", false)]
#[case::a_sibling_does_not_go_on_with_the_match(&[1, 2, 3], "1,2,3", false)]
#[case::the_empty_list(&[], "null", true)]
#[case::the_empty_tree(&[1], "null", false)]
fn tells_a_downward_path(#[case] head: &[i32], #[case] root: &str, #[case] expected: bool) {
    check(head, root, expected);
}

#[test]
fn tells_it_for_every_short_list_and_small_tree() {
    let bits = |word: &String| {
        word.bytes()
            .map(|letter| i32::from(letter - b'a'))
            .collect()
    };
    let heads: Vec<Vec<i32>> = short_strings(4, 0).iter().map(bits).collect();
    for root in (0..=5).flat_map(every_tree) {
        let (text, paths) = (level_order(&root), paths_from_the_top(&root));
        for head in &heads {
            check(head, &text, paths.iter().any(|path| path.ends_with(head)));
        }
    }
}

/// The empty one too.
fn paths_from_the_top(tree: &Tree) -> Vec<Vec<i32>> {
    let mut paths = vec![Vec::new()];
    if let Some(node) = tree {
        let node = node.borrow();
        let below = [&node.left, &node.right].map(paths_from_the_top).concat();
        paths.extend(
            below
                .into_iter()
                .map(|path| [vec![node.val], path].concat()),
        );
    }
    paths
}

pub(crate) fn list(values: &[i32]) -> Option<Box<ListNode>> {
    let backwards = values.iter().rev();
    backwards.fold(None, |next, &val| Some(Box::new(ListNode { val, next })))
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(Option<Box<ListNode>>, Tree) -> bool);

fn check(head: &[i32], root: &str, expected: bool) {
    let input = format!("head = {head:?}, root = [{root}]");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(list(head), tree(root)));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
