//! C# files as people keep them.

use rstest::rstest;

use super::*;

const METHOD: &str =
    "int StrStr(string h, string n) { return h.IndexOf(n, StringComparison.Ordinal); }";

#[rstest]
#[case::block_namespace("\u{feff}#region a\nusing System;\nnamespace A.B { public class Solution { public METHOD } }\n#endregion", &[])]
#[case::file_scoped_namespace("namespace A;\npublic class Solution { public METHOD }", &[])]
#[case::program("class Program { static void Main() { Console.Write(StrStr(\"a\", \"a\")); } private static METHOD }", &["wrapping"])]
#[case::missing_interface("public class Solution028 : Problem028 { public METHOD }", &["wrapping", "wrapping"])]
#[case::missing_package_and_csharp_14("using Xunit;\npublic class Solution { int A { get => field; } public METHOD }", &["wrapping"])]
#[case::top_level_statements("Console.Write(new Solution().StrStr(\"a\", \"a\"));\npublic class Solution { public METHOD }", &[])]
#[case::twice("class Solution { int StrStr(string h, string n) => 0; }\npublic class Solution { public METHOD }", &["wrapping"])]
#[case::no_class("public METHOD", &["wrapping"])]
#[case::no_class_and_statements("Console.Write(StrStr(\"a\", \"a\"));\nMETHOD", &["wrapping"])]
#[ignore = "needs .NET"]
fn is_accepted(#[case] source: &str, #[case] notes: &[&str]) {
    let (report, errors) = judge_file("28", "a.cs", source.replace("METHOD", METHOD), &[]);
    assert_eq!(report["verdict"], "accepted", "{report}\n{errors}");
    assert_eq!(note_kinds(&report), notes);
}

#[rstest]
#[case::typo(
    "return new Lisst<int>().Count;",
    "compile-error",
    "a.cs:2:12: error CS0246"
)]
#[case::exception("return h[h.Length];", "runtime-error", "a.cs:2")]
#[case::recursion("return StrStr(h, n);", "runtime-error", "stack overflow")]
#[case::memory("return new int[1 << 28].Length;", "memory-limit", "512 MiB")]
#[ignore = "needs .NET"]
fn fails(#[case] body: &str, #[case] verdict: &str, #[case] says: &str) {
    let source =
        format!("public class Solution {{ public int StrStr(string h, string n) {{\n{body}\n}} }}");
    assert_verdict(&judge_file("28", "a.cs", source, &[]), verdict, says);
}

#[rstest]
#[case::trees(
    "572",
    "public bool IsSubtree(TreeNode a, TreeNode b) => Spell(a).Contains(Spell(b)); string Spell(TreeNode t) => t == null ? \".\" : $\"({t.val}{Spell(t.left)}{Spell(t.right)})\";",
    "accepted"
)]
#[case::lists(
    "3036",
    "public int CountMatchingSubarrays(int[] nums, int[] pattern) => nums.Length - pattern.Length;",
    "wrong-answer"
)]
#[case::a_list_as_the_answer(
    "3008",
    "public IList<int> BeautifulIndices(string s, string a, string b, int k) => [k];",
    "wrong-answer"
)]
#[ignore = "needs .NET"]
fn takes_every_type(#[case] problem: &str, #[case] methods: &str, #[case] verdict: &str) {
    let (report, errors) = judge_file(
        problem,
        "a.cs",
        format!("public class Solution {{ {methods} }}"),
        &[],
    );
    assert_eq!(report["verdict"], verdict, "{report}\n{errors}");
    assert!(
        !report["why"].to_string().contains("wrong type"),
        "{report}"
    );
}
