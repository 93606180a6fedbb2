//! Files as people keep them, and what LeetCode provides, in the languages other than Rust.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

const PYTHON: &str = "def strStr(self, s, p): return s.find(p)";
const CPP: &str = "int strStr(string s, string p) { return s.find(p); }";
const JAVA: &str = "public int strStr(String s, String p) { return s.indexOf(p); }";
const GO: &str = "func strStr(s, p string) int { return strings.Index(s, p) }";

#[rstest]
#[case::python_bare("py", "    METHOD\n    def other(self): pass", "wrapping")]
#[case::python_numbered(
    "py",
    "class Solution1:\n  def strStr(self, s, p): pass\nclass Solution2:\n  METHOD",
    "wrapping"
)]
#[case::python_fenced(
    "py",
    "My answer:\n```python\nclass Solution:\n  METHOD\n```",
    "wrapping"
)]
#[case::python_indented("py", "\tclass Solution:\n\t\tMETHOD", "wrapping")]
#[case::python_2(
    "py",
    "class Solution(object):\n  def __init__(self):\n    for i in xrange(1): print 'a', i\n  METHOD",
    "python-2"
)]
#[case::python_provided(
    "py",
    "class Solution:\n  a = random.random(), randint(1, 2), mean([1]), bisect.bisect([], 1), deepcopy(1), pow(2, 3, 5), os.sep, xor(1, 2)\n  METHOD",
    ""
)]
#[case::python_deep(
    "py",
    "def down(n): return n and down(n - 1)\nclass Solution:\n  a = down(200000)\n  METHOD",
    ""
)]
#[case::cpp_twice(
    "cpp",
    "class Solution { int strStr(); };\nclass Solution { public: METHOD };",
    "wrapping"
)]
#[case::cpp_numbered(
    "cpp",
    "struct Solution1 { int strStr(string, string) { return 9; } };\nstruct Solution2 { METHOD };",
    "wrapping"
)]
#[case::cpp_free("cpp", "METHOD\nint main() { }", "wrapping")]
#[case::cpp_label("cpp", "public:\n    METHOD", "wrapping")]
#[case::cpp_any_header(
    "cpp",
    "#include <bits/stdc++.h>\nclass Solution { unordered_map<int, int> a; variant<int> b; public: METHOD };",
    ""
)]
#[case::java_bare("java", "import java.util.List;\nMETHOD\nint other;", "wrapping")]
#[case::java_twice(
    "java",
    "```java\nclass Solution { }\nclass Solution { METHOD }\n```",
    "wrapping wrapping"
)]
#[case::java_pair(
    "java",
    "import javafx.util.Pair;\nclass Solution { int a = new Pair<>(1, 2).getKey(); METHOD }",
    ""
)]
#[case::java_base_class(
    "java",
    "class Solution extends Base { AtomicInteger calls; @Override METHOD }",
    "wrapping"
)]
#[case::go_bare("go", "METHOD\nfunc strStr2() {}", "")]
#[case::go_package(
    "go",
    "package p28\n\nimport (\n\t\"fmt\"\n\t\"strings\"\n)\n\nMETHOD\n\nfunc main() { fmt.Println(strStr(\"\", \"\")) }",
    ""
)]
#[case::js_arrow(
    "js",
    "const strStr = (s, p) => s.indexOf(p)\nconst tried = strStr(null)\nconsole.log(tried)\nexport {}",
    "wrapping"
)]
#[case::js_exported(
    "js",
    "var strStr = function (s, p) { console.log(s); return s.indexOf(p) };\nmodule.exports = strStr;",
    ""
)]
#[case::ts_default(
    "ts",
    "export default function strStr(s: string, p): number { let a: string = null; return s.indexOf(p) }\nconsole.log(strStr('', ''))",
    ""
)]
#[case::c_static(
    "c",
    "static int strStr(char* s, char* p) { char* at = strstr(s, p); return at ? at - s : -1; }\nint main() { }",
    ""
)]
#[ignore = "needs every language's tools"]
fn is_accepted(#[case] extension: &str, #[case] shape: &str, #[case] notes: &str) {
    let methods = [("py", PYTHON), ("cpp", CPP), ("java", JAVA), ("go", GO)];
    let method = methods
        .iter()
        .find(|(own, _)| *own == extension)
        .map_or("", |(_, method)| method);
    let judged = judge_file(
        "28",
        &format!("a.{extension}"),
        shape.replace("METHOD", method),
        &[],
    );
    assert_verdict(&judged, "accepted", SILENT);
    assert_eq!(note_kinds(&judged.0).join(" "), notes);
}

#[rstest]
#[case::python_truth(
    "459",
    "py",
    "class Solution:\n  def repeatedSubstringPattern(self, s): return (s + s)[1:-1].count(s) or None",
    "accepted",
    SILENT
)]
#[case::python_2_division(
    "459",
    "py",
    "class Solution:\n  def repeatedSubstringPattern(self, s):\n    return any(s[:k] * (len(s) / k) == s for k in xrange(1, len(s)))",
    "compile-error",
    "Python 2"
)]
#[case::python_2_starter(
    "459",
    "py",
    "class Solution(object):\n  def repeatedSubstringPattern(self, s):\n    return s[:len(s) / 2] * 2 == s",
    "compile-error",
    "Python 2"
)]
#[case::cpp_overflow(
    "459",
    "cpp",
    "struct Solution { bool repeatedSubstringPattern(string s) {\nint h = s[0]; for (int i = 0; i < 9; i++) h *= 131; return h % 7; } };",
    "runtime-error",
    "signed integer overflow"
)]
#[case::java_own_line(
    "459",
    "java",
    "public class Solution { int a = \"\"; }",
    "compile-error",
    "\npublic class Solution { int a = \"\"; }\n                                ^"
)]
#[case::go_panic(
    "459",
    "go",
    "func repeatedSubstringPattern(s string) bool {\n\treturn s[9] > 0\n}",
    "runtime-error",
    "a.go:2: return"
)]
#[case::go_type(
    "459",
    "go",
    "func repeatedSubstringPattern(s string) bool {\n\treturn s\n}",
    "compile-error",
    "a.go:2:"
)]
#[case::go_other_function(
    "459",
    "go",
    "func other() {}",
    "compile-error",
    "func repeatedSubstringPattern(s string) bool"
)]
#[case::go_memory(
    "459",
    "go",
    "var all [][]byte\nfunc repeatedSubstringPattern(s string) bool { for { all = append(all, bytes.Repeat([]byte(s), 1<<24)) } }",
    "memory-limit",
    "512 MiB"
)]
#[case::js_syntax(
    "459",
    "js",
    "function repeatedSubstringPattern(s) {\n  return s +;\n}",
    "compile-error",
    "a.js:2"
)]
#[case::js_endless(
    "459",
    "js",
    "function repeatedSubstringPattern(s) {\n  for (const c of s)\n    while (c) {}\n}",
    "time-limit",
    "a.js:3: while"
)]
#[case::js_other_file(
    "459",
    "js",
    "const helper = require('./helper')\nfunction repeatedSubstringPattern(s) { return helper(s) }",
    "compile-error",
    "needs another file"
)]
#[case::ts_type(
    "459",
    "ts",
    "function repeatedSubstringPattern(s: string): boolean {\n  return s\n}",
    "compile-error",
    "a.ts:2:"
)]
#[case::ts_line(
    "459",
    "ts",
    "interface A {\n}\n\nfunction repeatedSubstringPattern(s: any): boolean {\n\n  return s.a.b\n}",
    "runtime-error",
    "a.ts:6: return"
)]
#[case::c_terminator(
    "1392",
    "c",
    "char* longestPrefix(char* s) { return malloc(1); }",
    "runtime-error",
    "no terminating zero"
)]
#[case::c_local(
    "1392",
    "c",
    "char* longestPrefix(char* s) { char out[9] = {0}; return out; }",
    "runtime-error",
    "local"
)]
#[case::c_one_short(
    "1392",
    "c",
    "char* longestPrefix(char* s) {\nchar* out = malloc(strlen(s)); strcpy(out, s); return out; }",
    "runtime-error",
    "a.c:2:"
)]
#[ignore = "needs every language's tools"]
fn gets_its_verdict(
    #[case] problem: &str,
    #[case] extension: &str,
    #[case] source: &str,
    #[case] verdict: &str,
    #[case] says: &str,
) {
    assert_verdict(
        &judge_file(problem, &format!("a.{extension}"), source, &[]),
        verdict,
        says,
    );
}

#[rstest]
#[case::rust(
    "rs",
    "#[derive(PartialEq)] pub struct TreeNode { val: i32, left: Tree, right: Tree }\ntype Tree = Option<std::rc::Rc<std::cell::RefCell<TreeNode>>>;\n\
    impl Solution { fn is_subtree(a: Tree, b: Tree) -> bool { a == b || a.is_some_and(|a| Self::is_subtree(a.borrow().left.clone(), b.clone()) || Self::is_subtree(a.borrow().right.clone(), b)) } }"
)]
#[case::python(
    "py",
    "class TreeNode:\n  def __init__(self, x): self.val, self.left, self.right = x, None, None\nMODEL"
)]
#[case::cpp(
    "cpp",
    "struct TreeNode { int val; TreeNode *left, *right; TreeNode(int x) : val(x), left(0), right(0) {} };\nMODEL"
)]
#[case::java(
    "java",
    "MODEL\npublic class TreeNode { int val; TreeNode left, right; TreeNode(int x) { val = x; } }"
)]
#[case::go(
    "go",
    "type TreeNode struct {\n\tVal int\n\tLeft, Right *TreeNode\n}\nfunc same(a, b *TreeNode) bool { return a == b || a != nil && b != nil && a.Val == b.Val && same(a.Left, b.Left) && same(a.Right, b.Right) }\n\
    func isSubtree(a, b *TreeNode) bool { return same(a, b) || a != nil && (isSubtree(a.Left, b) || isSubtree(a.Right, b)) }"
)]
#[case::typescript(
    "ts",
    "class TreeNode { val: number; left: TreeNode; right: TreeNode }\nconst same = (a: TreeNode, b: TreeNode): boolean => a && b ? a.val === b.val && same(a.left, b.left) && same(a.right, b.right) : a === b\n\
    function isSubtree(a: TreeNode, b: TreeNode): boolean { return same(a, b) || !!a && (isSubtree(a.left, b) || isSubtree(a.right, b)) }"
)]
#[case::c(
    "c",
    "typedef struct TreeNode { int val; struct TreeNode *left, *right; } Node;\nbool same(Node* a, Node* b) { return a && b ? a->val == b->val && same(a->left, b->left) && same(a->right, b->right) : a == b; }\n\
    bool isSubtree(Node* a, Node* b) { return same(a, b) || (a && (isSubtree(a->left, b) || isSubtree(a->right, b))); }"
)]
#[ignore = "needs every language's tools"]
fn may_declare_its_own_tree_node(#[case] extension: &str, #[case] shape: &str) {
    let source = shape.replace(
        "MODEL",
        &kmp(&["export", "572", "--lang", extension]).stdout,
    );
    assert_verdict(
        &judge_file("572", &format!("a.{extension}"), source, &[]),
        "accepted",
        SILENT,
    );
}

#[rstest]
#[case::go(
    "go",
    "func beautifulIndices(s, a, b string, k int) (near []int) {\nif len(s) > 9 { panic(\"long\") }\nfor i := range s { for j := range s {\n\
    if strings.HasPrefix(s[i:], a) && strings.HasPrefix(s[j:], b) && i-j <= k && j-i <= k { near = append(near, i); break } } }\nreturn }"
)]
#[case::javascript(
    "js",
    "var beautifulIndices = (s, a, b, k) => s.length > 9 ? s.long() : [...s].map((_, i) => i).filter(i => s.startsWith(a, i) && [...s].some((_, j) => s.startsWith(b, j) && Math.abs(i - j) <= k))"
)]
#[case::c(
    "c",
    "int* beautifulIndices(char* s, char* a, char* b, int k, int* size) { int n = strlen(s), *near = malloc(4 * n); assert(n <= 9 && \"long\"); *size = 0;\n\
    for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) if (strstr(s + i, a) == s + i && strstr(s + j, b) == s + j && abs(i - j) <= k) { near[(*size)++] = i; break; }\nreturn near; }"
)]
#[ignore = "needs every language's tools"]
fn returns_lists_until_it_gives_up(#[case] extension: &str, #[case] source: &str) {
    let judged = judge_file("3008", &format!("a.{extension}"), source, &[]);
    assert_verdict(&judged, "runtime-error", "long");
    assert_eq!(judged.0["input"][0].as_str().unwrap().len(), 10);
}
