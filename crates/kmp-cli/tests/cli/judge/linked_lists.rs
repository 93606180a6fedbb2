//! `ListNode`, in every language: its driver builds one, and its probes log one.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::own_trace::trace;
use super::*;

/// Each is the two recursive functions, and is right unless the path ends at a leaf.
#[rstest]
#[case::python("py", "
def follows(wanted, node):
    if node is None: return False
    if wanted is None: return True
    return node.val == wanted.val and (follows(wanted.next, node.left) or follows(wanted.next, node.right))
class Solution:
    def isSubPath(self, head, root):
        return root is not None and (follows(ListNode(head.val, head.next), root) or self.isSubPath(head, root.left) or self.isSubPath(head, root.right))")]
#[case::cpp("cpp", "
bool follows(ListNode* wanted, TreeNode* node) { if (!node) return false; if (!wanted) return true;
  return node->val == wanted->val && (follows(wanted->next, node->left) || follows(wanted->next, node->right)); }
struct Solution { bool isSubPath(ListNode* head, TreeNode* root) {
  return root && (follows(new ListNode(head->val, head->next), root) || isSubPath(head, root->left) || isSubPath(head, root->right)); } };")]
#[case::c("c", "
bool follows(struct ListNode* wanted, struct TreeNode* node) { if (!node) return false; if (!wanted) return true;
  return node->val == wanted->val && (follows(wanted->next, node->left) || follows(wanted->next, node->right)); }
bool isSubPath(struct ListNode* head, struct TreeNode* root) {
  return root && (follows(head, root) || isSubPath(head, root->left) || isSubPath(head, root->right)); }")]
#[case::java("java", "
class Solution { boolean follows(ListNode wanted, TreeNode node) { if (node == null) return false; if (wanted == null) return true;
  return node.val == wanted.val && (follows(wanted.next, node.left) || follows(wanted.next, node.right)); }
public boolean isSubPath(ListNode head, TreeNode root) {
  return root != null && (follows(new ListNode(head.val, head.next), root) || isSubPath(head, root.left) || isSubPath(head, root.right)); } }")]
#[case::csharp("cs", "
public class Solution { bool follows(ListNode wanted, TreeNode node) { if (node == null) return false; if (wanted == null) return true;
  return node.val == wanted.val && (follows(wanted.next, node.left) || follows(wanted.next, node.right)); }
public bool IsSubPath(ListNode head, TreeNode root) {
  return root != null && (follows(new ListNode(head.val, head.next), root) || IsSubPath(head, root.left) || IsSubPath(head, root.right)); } }")]
#[case::go("go", "
func follows(wanted *ListNode, node *TreeNode) bool { if node == nil { return false }; if wanted == nil { return true }
  return node.Val == wanted.Val && (follows(wanted.Next, node.Left) || follows(wanted.Next, node.Right)) }
func isSubPath(head *ListNode, root *TreeNode) bool {
  return root != nil && (follows(&ListNode{head.Val, head.Next}, root) || isSubPath(head, root.Left) || isSubPath(head, root.Right)) }")]
#[case::javascript("js", "
function follows(wanted, node) { if (!node) return false; if (!wanted) return true;
  return node.val === wanted.val && (follows(wanted.next, node.left) || follows(wanted.next, node.right)); }
function isSubPath(head, root) {
  return !!root && (follows(new ListNode(head.val, head.next), root) || isSubPath(head, root.left) || isSubPath(head, root.right)); }")]
#[case::typescript("ts", "
function follows(wanted: ListNode | null, node: TreeNode | null): boolean { if (!node) return false; if (!wanted) return true;
  return node.val === wanted.val && (follows(wanted.next, node.left) || follows(wanted.next, node.right)); }
function isSubPath(head: ListNode | null, root: TreeNode | null): boolean {
  return !!root && (follows(new ListNode(head.val, head.next), root) || isSubPath(head, root.left) || isSubPath(head, root.right)); }")]
#[case::php("php", "
class Solution { function follows($wanted, $node) { if ($node === null) return false; if ($wanted === null) return true;
  return $node->val == $wanted->val && ($this->follows($wanted->next, $node->left) || $this->follows($wanted->next, $node->right)); }
function isSubPath($head, $root) {
  return $root !== null && ($this->follows(new ListNode($head->val, $head->next), $root) || $this->isSubPath($head, $root->left) || $this->isSubPath($head, $root->right)); } }")]
#[case::swift("swift", "
func follows(_ wanted: ListNode?, _ node: TreeNode?) -> Bool {
  if node == nil { return false }
  if wanted == nil { return true }
  return node!.val == wanted!.val && (follows(wanted!.next, node!.left) || follows(wanted!.next, node!.right))
}
class Solution { func isSubPath(_ head: ListNode?, _ root: TreeNode?) -> Bool {
  if root == nil { return false }
  return follows(ListNode(head!.val, head!.next), root) || isSubPath(head, root!.left) || isSubPath(head, root!.right)
} }")]
#[case::rust("rs", "
use std::{cell::RefCell, rc::Rc};
fn follows(wanted: &Option<Box<ListNode>>, node: &Option<Rc<RefCell<TreeNode>>>) -> bool {
  let Some(at) = node else { return false; }; let Some(first) = wanted else { return true; };
  at.borrow().val == first.val && (follows(&first.next, &at.borrow().left) || follows(&first.next, &at.borrow().right)) }
impl Solution { pub fn is_sub_path(head: Option<Box<ListNode>>, root: Option<Rc<RefCell<TreeNode>>>) -> bool {
  let Some(at) = root.clone() else { return false; }; let at = at.borrow();
  follows(&head, &root) || Self::is_sub_path(head.clone(), at.left.clone()) || Self::is_sub_path(head, at.right.clone()) } }")]
#[ignore = "needs every language's tools"]
fn a_list_is_built_and_logged(#[case] extension: &str, #[case] source: &str) {
    let input = ["1367", "[4,2,8]", "[1,4,null,2,null,8,null,9]"];
    let steps = trace(&format!("a.{extension}"), source, &input).ok();
    assert_contains(&steps, "[2, 8]");
    assert!(steps.ends_with("which is right.\n"), "{steps}");
}

#[rstest]
#[case::cpp(
    "cpp",
    "struct ListNode { int val; ListNode *next; ListNode(int x) : val(x), next(nullptr) {} };"
)]
#[case::java(
    "java",
    "class ListNode { int val; ListNode next; ListNode(int x) { val = x; } }"
)]
#[case::python(
    "py",
    "class ListNode:\n    def __init__(self, x):\n        self.val = x"
)]
#[ignore = "needs Python, a C++ compiler and a JDK"]
fn a_file_may_declare_its_own(#[case] extension: &str, #[case] declaration: &str) {
    let right = kmp(&[
        "export",
        "1367",
        "--approach",
        "automaton",
        "--lang",
        extension,
    ])
    .ok();
    let source = patched(
        &right,
        "class Solution",
        &format!("{declaration}\nclass Solution"),
    );
    let (report, _) = judge_file("1367", &format!("a.{extension}"), source, &[]);
    assert_eq!(report["growth"], "linear", "{report}");
}
