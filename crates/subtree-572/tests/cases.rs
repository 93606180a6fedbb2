//! One table of cases for every approach, and every small input against the brute force.

use pretty_assertions::assert_eq;
use rstest::rstest;
use std::cell::RefCell;
use std::rc::Rc;
use subtree_572::*;

type Tree = Option<Rc<RefCell<TreeNode>>>;

fn node(val: i32, left: Tree, right: Tree) -> Tree {
    Some(Rc::new(RefCell::new(TreeNode { val, left, right })))
}

/// From LeetCode's form: the root, then each node's two children in turn.
fn tree(level_order: &str) -> Tree {
    let slots = Vec::from_iter(
        level_order
            .split(',')
            .map(|entry| node(entry.parse().ok()?, None, None)),
    );
    for (parent, children) in slots.iter().flatten().zip(slots[1..].chunks(2)) {
        parent.borrow_mut().left = children[0].clone();
        parent.borrow_mut().right = children.get(1).cloned().flatten();
    }
    slots[0].clone()
}

/// Every tree of this many nodes, with values 0 and 1.
fn trees(nodes: usize) -> Vec<Tree> {
    let mut all = vec![None; usize::from(nodes == 0)];
    for on_the_left in 0..nodes {
        let rights = trees(nodes - 1 - on_the_left);
        for left in trees(on_the_left) {
            all.extend(
                rights
                    .iter()
                    .flat_map(|right| [0, 1].map(|val| node(val, left.clone(), right.clone()))),
            );
        }
    }
    all
}

fn brute_force(root: Tree, sub_root: Tree) -> bool {
    brute_force::contains(&root, &sub_root)
}

fn kmp(root: Tree, sub_root: Tree) -> bool {
    Solution::is_subtree(root, sub_root)
}

#[rstest]
#[case::on_the_left("3,4,5,1,2", "4,1,2", true)]
#[case::one_node_more_below("3,4,5,1,2,null,null,null,null,0", "4,1,2", false)]
#[case::one_value_ends_another("12", "2", false)]
#[case::child_on_the_other_side("1,2", "1,null,2", false)]
#[case::only_the_top_is_equal("1,2", "1", false)]
#[case::the_whole_tree("1,2", "1,2", true)]
#[case::the_empty_tree("1", "null", true)]
fn tells_a_subtree(
    #[case] root: &str,
    #[case] sub_root: &str,
    #[case] expected: bool,
    #[values(brute_force, kmp)] by: fn(Tree, Tree) -> bool,
) {
    assert_eq!(by(tree(root), tree(sub_root)), expected);
}

#[rstest]
fn a_long_chain_does_not_overflow_the_stack(
    #[values(brute_force, kmp)] by: fn(Tree, Tree) -> bool,
) {
    let chain = |nodes| (0..nodes).fold(None, |below, val| node(val, below, None));
    assert!(by(chain(200_000), chain(100_000)));
}

#[test]
fn kmp_agrees_with_brute_force_on_every_small_input() {
    let sub_roots = Vec::from_iter((0..=3).flat_map(trees));
    for root in (0..=5).flat_map(trees) {
        for sub_root in &sub_roots {
            assert_eq!(
                kmp::contains(&root, sub_root),
                brute_force::contains(&root, sub_root),
                "{root:?}, {sub_root:?}"
            );
        }
    }
}
