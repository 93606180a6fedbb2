//! The cases of 572: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

pub(crate) mod trees;

use pretty_assertions::assert_eq;
use rstest::rstest;
use subtree_572::brute_force;
use test_support::watch;

use trees::{Tree, every_tree, level_order, tree};

#[rstest]
// The well-known examples.
#[case::on_the_left("3,4,5,1,2", "4,1,2", true)]
#[case::one_node_more_below("3,4,5,1,2,null,null,null,null,0", "4,1,2", false)]
// Edge cases, and inputs that expose one mistake each.
#[case::one_value_ends_another("12", "2", false)]
#[case::child_on_the_other_side("1,2", "1,null,2", false)]
#[case::no_value_marks_a_missing_child("1,-1", "1", false)]
#[case::only_the_top_is_equal("1,2", "1", false)]
#[case::the_whole_tree("1,2", "1,2", true)]
#[case::the_empty_tree("1", "null", true)]
fn tells_a_subtree(#[case] root: &str, #[case] sub_root: &str, #[case] expected: bool) {
    check(root, sub_root, expected);
}

#[test]
fn tells_every_pair_of_small_trees() {
    let with_text = |tree: Tree| (level_order(&tree), tree);
    let sub_roots: Vec<_> = (0..=3).flat_map(every_tree).map(with_text).collect();
    for (root_text, root) in (0..=5).flat_map(every_tree).map(with_text) {
        for (sub_root_text, sub_root) in &sub_roots {
            let is_subtree = brute_force::contains(&root, sub_root);
            check(&root_text, sub_root_text, is_subtree);
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(Tree, Tree) -> bool);

fn check(root: &str, sub_root: &str, expected: bool) {
    let input = format!("root = [{root}], sub_root = [{sub_root}]");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(tree(root), tree(sub_root)));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
