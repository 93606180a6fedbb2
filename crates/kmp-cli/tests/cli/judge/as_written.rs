//! A file is compiled as it is written. What must be left out of it gets a note.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

/// In a shape, `SOLUTION` stands for a right solution to 28 in its language.
fn judge_shape(extension: &str, shape: &str) -> (Value, String) {
    let source = shape.replace("SOLUTION", &model("28", extension));
    judge_file("28", &format!("a.{extension}"), source, &[])
}

#[rstest]
#[case::two_templates(
    "cpp",
    "template <class T> T one(T x) { return x; }\ntemplate <class T> T two(T x) { return one(x); }\ntemplate <> int one(int) { return 1; }\nstruct S { int a; };\nstruct S x = {1};\nstruct S y = {two(2)};\nSOLUTION"
)]
#[case::under_if_0(
    "cpp",
    "SOLUTION\n#if 0\nclass Solution { public: int strStr(string, string) { return 0; } };\n#endif"
)]
#[case::raw_string("cpp", "const char* odd = R\"(\" { /*)\";\nSOLUTION")]
#[case::namespace_and_main(
    "cpp",
    "namespace a::b {\nclass Solution { public: int strStr(string s, string p) { return s.find(p); } };\n}\nauto main() -> int {}"
)]
#[case::two_inits(
    "go",
    "var a, b int\nfunc init() { a = -1 }\nfunc init() { b = 0 }\ntype T struct{}\nfunc (T) main() {}\nfunc strStr(s, p string) int { T{}.main(); if at := strings.Index(s, p); at >= b { return at }; return a }"
)]
#[case::import_and_variable(
    "go",
    "//go:build ignore\n\npackage main\nimport \"bytes\"\nfunc to(s string) []byte { bytes := []byte(s); return bytes }\nfunc strStr(s, p string) int { return bytes.Index(to(s), to(p)) }"
)]
#[case::top_level_loop(
    "js",
    "const seen = {};\nfor (const it of 'ab') seen[it] = /\\//.test(it);\nvar strStr = (s, p) => 'b' in seen ? s.indexOf(p) : 9;"
)]
#[case::private_method(
    "js",
    "class M { #find(s, p) { return s.indexOf(p); } run(s, p) { return this.#find(s, p); } }\nvar strStr = (s, p) => new M().run(s, p);"
)]
#[case::function_beside_class(
    "ts",
    "class Solution { strStr(s: string, p: string) { return 9; } }\nSOLUTION"
)]
#[case::raw_string_and_nested_comment(
    "rs",
    "const ODD: &str = r\"\\\";\n/* /* } */ { */\nSOLUTION"
)]
#[case::unread_by_the_grammar(
    "cpp",
    "#define BEGIN {\n#define END }\nclass Solution BEGIN public: int strStr(string s, string p) BEGIN return s.find(p); END END;"
)]
#[case::inherited(
    "java",
    "interface Finder { default int strStr(String s, String p) { return s.indexOf(p); } }\nclass Solution implements Finder {}"
)]
#[case::a_test_that_passes("py", "SOLUTION\nassert Solution().strStr('ab', 'b') == 1")]
#[ignore = "needs every language's tools"]
fn is_accepted_with_no_note(#[case] extension: &str, #[case] shape: &str) {
    let judged = judge_shape(extension, shape);
    assert_verdict(&judged, "accepted", SILENT);
    assert_eq!(note_kinds(&judged.0), [""; 0]);
}

#[rstest]
#[case::top_level_error("py", "LIMIT = 1 / zero\nSOLUTION", "fails on line 1 (NameError")]
#[case::import_for_tests(
    "js",
    "const { make } = require('./help');\nSOLUTION\nconsole.log(strStr(make(), 'a'));",
    "imported on line 1"
)]
#[case::imported_type(
    "ts",
    "import { TreeNode } from './nodes';\nSOLUTION",
    "imported on line 1"
)]
#[case::catch_all_header(
    "c",
    "#include \"common.h\"\nSOLUTION\nint main(void) { return CHECKED; }",
    "imported on line 1"
)]
#[case::test_framework(
    "cpp",
    "#include <no/such/framework.h>\nSOLUTION\nTEST(A, B) { EXPECT(Solution().strStr(\"a\", \"a\")); }",
    "does not compile as it is"
)]
#[case::test_package(
    "go",
    "package a\nimport \"example.com/check\"\nSOLUTION\nfunc try() { check.That(strStr(\"\", \"\")) }",
    "imported on line 2"
)]
#[case::test_annotation(
    "java",
    "import org.junit.Test;\nSOLUTION\nclass Tests { @Test void t() { new Solution().strStr(\"\", \"\"); } }",
    "imported on line 1"
)]
#[case::other_module("rs", "mod helpers;\nSOLUTION", "imported on line 1")]
#[ignore = "needs every language's tools"]
fn is_accepted_with_a_note(#[case] extension: &str, #[case] shape: &str, #[case] note: &str) {
    let judged = judge_shape(extension, shape);
    assert_verdict(&judged, "accepted", SILENT);
    assert_contains(&judged.0["notes"].to_string(), note);
}

#[rstest]
#[case::name_like_ours(
    "cpp",
    "struct Solution { int strStr(string, string) { return kmp_nxt[0]; } };",
    "compile-error",
    "kmp_nxt"
)]
#[case::unclosed_brace(
    "c",
    "int strStr(char* s, char* p) {\n  return 0;\n",
    "compile-error",
    "a.c:"
)]
#[case::unused_helper(
    "java",
    "SOLUTION\nclass Other { int f() { return \"\"; } }",
    "compile-error",
    "incompatible types"
)]
#[case::constant_that_is_needed(
    "py",
    "NONE = -one\nclass Solution:\n  def strStr(self, s, p): return NONE",
    "runtime-error",
    "a.py:1:"
)]
#[case::typo_beside_an_unused_import(
    "py",
    "import absent as ab\nclass Solution:\n  def strStr(self, s, p): return s.find(q)",
    "runtime-error",
    "NameError"
)]
#[case::set_up_with_a_missing_import(
    "py",
    "import absent\nAT = []\nAT.append(absent.x)\nclass Solution:\n  def strStr(self, s, p): return len(AT)",
    "compile-error",
    "absent"
)]
#[case::set_up_through_a_call(
    "py",
    "AT = []\ndef fill(): AT.append(1 // 0)\nfill()\nclass Solution:\n  def strStr(self, s, p): return len(AT)",
    "runtime-error",
    "ZeroDivisionError"
)]
#[case::typo_in_an_overload(
    "java",
    "SOLUTION\nclass Other { void f(int a) {}\n void f(Strng a) {} }",
    "compile-error",
    "Strng"
)]
#[case::attribute_named_as_in_python_2(
    "py",
    "class Solution:\n  def strStr(self, s, p):\n    self.long = s\n    return self.long.index(p)",
    "runtime-error",
    "ValueError"
)]
#[case::python_2_lists(
    "py",
    "class Solution:\n  def strStr(self, s, p): return map(s.find, [p for _ in xrange(1)])[0]",
    "compile-error",
    "Python 2"
)]
#[ignore = "needs every language's tools"]
fn keeps_its_own_error(
    #[case] extension: &str,
    #[case] shape: &str,
    #[case] verdict: &str,
    #[case] says: &str,
) {
    assert_verdict(&judge_shape(extension, shape), verdict, says);
}
