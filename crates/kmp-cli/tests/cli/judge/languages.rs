//! Python, C++ and Java. Each test varies a right solution from `tests/solutions`.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

const PYTHON: &str = include_str!("../../solutions/kmp.py");
const CPP: &str = include_str!("../../solutions/kmp.cpp");
const JAVA: &str = include_str!("../../solutions/Solution.java");

/// A starter follows from its signature's types. These have every type that is taken or returned.
#[rstest]
#[ignore = "needs every language's tools"]
fn a_starter_compiles_and_is_rejected(#[values("1392", "3008", "3036", "1367")] problem: &str) {
    for language in ALL.iter().map(|language| language.name) {
        let starter = kmp(&["new", problem, "-", "--lang", language]).ok();
        let judged = judge_file(problem, "a.txt", starter, &["--lang", language]);
        assert_verdict(&judged, "runtime-error", "a.txt:");
    }
}

#[rstest]
#[case::python("a.py", PYTHON, "while border")]
#[case::cpp("a.cpp", CPP, "while (border")]
#[case::java("a.java", JAVA, "while (border")]
#[ignore = "needs Python, a C++ compiler and a JDK"]
fn gets_the_same_judge(#[case] name: &str, #[case] source: &str, #[case] table_loop: &str) {
    assert_verdict(&judge_file("1392", name, source, &[]), "accepted", SILENT);
    let wrong = patched(source, table_loop, &table_loop.replace("while", "if"));
    let in_rust = patched(&export("28"), "while border", "if border");
    assert_eq!(judge_file("28", name, wrong, &[]).0, judge("28", &in_rust));
}

#[rstest]
#[case::none("return -1", "pass", "wrong-answer", "returned nothing")]
#[case::wrong_type(
    "end + 1 - matched",
    "float(end + 1 - matched)",
    "wrong-answer",
    "wrong type"
)]
#[case::boolean_for_zero(
    "end + 1 - matched",
    "end + 1 - matched or False",
    "wrong-answer",
    "wrong type"
)]
#[case::recursion(
    "return -1",
    "return self.strStr(haystack, needle)",
    "runtime-error",
    "RecursionError"
)]
#[case::exit("return -1", "exit(0)", "runtime-error", "a.py:28: exit(0)")]
#[case::endless_printing(
    "return -1",
    "while True: print(needle)",
    "time-limit",
    "It never ends"
)]
#[case::endless_allocation(
    "return -1",
    "return [b'a' * 2**24 for _ in count()]",
    "memory-limit",
    "512 MiB"
)]
#[case::python_2(
    "return -1",
    "return -1L",
    "compile-error",
    "a.py:28: the judge emulates"
)]
#[case::syntax("return -1", "return -", "compile-error", "\"a.py\", line 28")]
#[case::other_file(
    "class Solution:",
    "import my_helpers\n@my_helpers.timed\nclass Solution:",
    "compile-error",
    "needs another file"
)]
#[case::snake_case_and_imports(
    "def strStr(self, haystack: str, needle: str) -> int:",
    "def str_str(self, haystack: List[str], needle):\n        Counter(), deque(), pow(2, 3, 5), math.inf, bisect_left([], 1), print('新')",
    "accepted",
    SILENT
)]
#[case::own_trials(
    "    def longestPrefix",
    "    pass\nfirst = Solution\nclass Solution: pass\nassert Solution().strStr('a', 'b') == 5\nprint(input())\nclass Solution(first):\n    def longestPrefix",
    "accepted",
    SILENT
)]
#[ignore = "needs Python"]
fn python(#[case] from: &str, #[case] to: &str, #[case] verdict: &str, #[case] says: &str) {
    assert_verdict(
        &judge_file("28", "a.py", patched(PYTHON, from, to), &[]),
        verdict,
        says,
    );
}

#[rstest]
#[case::past_a_vector(
    "return -1;",
    "return table[needle.size()];",
    "runtime-error",
    "a.cpp:22:"
)]
#[case::past_an_array(
    "return -1;",
    "return table.data()[needle.size()];",
    "runtime-error",
    "heap-buffer-overflow\na.cpp:22:"
)]
#[case::past_a_short_string(
    "return -1;",
    "return needle[needle.size() + 1];",
    "runtime-error",
    "out of bounds"
)]
#[case::exception("return -1;", "return needle.at(9);", "runtime-error", "out_of_range")]
#[case::no_return("return -1;", "", "compile-error", "return-type")]
#[case::endless_loop(
    "return -1;",
    "for (;;) cout << needle;",
    "time-limit",
    "It never ends"
)]
#[case::endless_allocation(
    "return -1;",
    "for (;;) { void* volatile kept = memset(malloc(1 << 24), 1, 1 << 24); }",
    "memory-limit",
    "512 MiB"
)]
#[case::one_allocation(
    "return -1;",
    "return vector<int>(1 << 28)[needle.size()];",
    "memory-limit",
    "512 MiB"
)]
#[case::own_header(
    "class Solution {",
    "#include \"utils.h\"\nclass Solution { public: Solution() { Helper helper; }",
    "compile-error",
    "needs another file"
)]
#[case::other_method("strStr", "find", "compile-error", "int strStr(string haystack")]
#[case::own_main(
    "class Solution {",
    "#include <bits/stdc++.h>\n#define endl '\\n'\nint main() { puts(\"x\"); }\nclass Solution {",
    "accepted",
    SILENT
)]
#[ignore = "needs a C++ compiler with AddressSanitizer"]
fn cpp(#[case] from: &str, #[case] to: &str, #[case] verdict: &str, #[case] says: &str) {
    assert_verdict(
        &judge_file("28", "a.cpp", patched(CPP, from, to), &[]),
        verdict,
        says,
    );
}

#[rstest]
#[case::exception(
    "return -1;",
    "return needle.charAt(9);",
    "runtime-error",
    "a.java:21:"
)]
#[case::recursion(
    "return -1;",
    "return strStr(haystack, needle);",
    "runtime-error",
    "StackOverflowError"
)]
#[case::exit(
    "return -1;",
    "System.exit(0); return -1;",
    "runtime-error",
    "ended without an answer"
)]
#[case::endless_printing(
    "return -1;",
    "for (;;) System.out.println(needle);",
    "time-limit",
    "It never ends"
)]
#[case::endless_allocation(
    "return -1;",
    "for (List<int[]> all = new ArrayList<>();;) all.add(new int[1 << 22]);",
    "memory-limit",
    "512 MiB"
)]
#[case::type_error("return -1;", "return \"\";", "compile-error", "a.java:21:")]
#[case::outside_package(
    "class Solution",
    "import org.junit.Test;\n@Test class Solution",
    "compile-error",
    "needs another file"
)]
#[case::other_method("strStr", "find", "compile-error", "public int strStr(String haystack")]
#[case::package_and_name(
    "class Solution {",
    "package a.b; // 新\npublic final class No28 { public static void main(String[] a) {}",
    "accepted",
    SILENT
)]
#[ignore = "needs a JDK"]
fn java(#[case] from: &str, #[case] to: &str, #[case] verdict: &str, #[case] says: &str) {
    assert_verdict(
        &judge_file("28", "a.java", patched(JAVA, from, to), &[]),
        verdict,
        says,
    );
}

#[test]
#[ignore = "needs a JDK"]
fn java_takes_an_inner_class() {
    let source = format!(
        "public class Outer {{\n{}}}",
        patched(JAVA, "private static", "private")
    );
    assert_verdict(&judge_file("28", "a.java", source, &[]), "accepted", SILENT);
}

#[rstest]
#[case::java_characters(
    "1392",
    "java",
    "char[] longestPrefix(String s) { return null; }",
    false
)]
#[case::java_long("28", "java", "long strStr(String h, String n) { return 0; }", false)]
#[case::java_boxed("28", "java", "Integer strStr(String h, String n) { return 0; }", true)]
#[case::java_array_list(
    "3008",
    "java",
    "ArrayList<Integer> beautifulIndices(String s, String a, String b, int k) { return null; }",
    true
)]
#[case::csharp_builder("1392", "cs", "StringBuilder LongestPrefix(string s) => new();", false)]
#[case::csharp_long("28", "cs", "long StrStr(string h, string n) => 0;", false)]
#[case::csharp_array(
    "3008",
    "cs",
    "int[] BeautifulIndices(string s, string a, string b, int k) => [];",
    true
)]
#[ignore = "needs a JDK and .NET"]
fn a_method_is_called_only_if_it_returns_the_answers_type(
    #[case] problem: &str,
    #[case] extension: &str,
    #[case] method: &str,
    #[case] is_called: bool,
) {
    let source = format!("class Solution {{ public {method} }}");
    let judged = judge_file(problem, &format!("a.{extension}"), source, &[]);
    if is_called {
        assert_eq!(judged.0["verdict"], "wrong-answer");
    } else {
        assert_verdict(&judged, "compile-error", "It needs this one");
    }
}
