//! Swift files as people keep them.

use rstest::rstest;

use super::*;

fn with_body(body: &str) -> String {
    format!("class Solution {{ func strStr(_ h: String, _ n: String) -> Int {{\n{body}\n}} }}\n")
}

fn model_in(shape: &str) -> String {
    let model = model("28", "swift");
    let (_, methods) = model.split_once("class Solution {").unwrap();
    shape.replace("METHODS", methods.trim_end().trim_end_matches('}'))
}

#[rstest]
#[case::playground("#!/usr/bin/swift\nimport Collections\nstruct Data {}\nclass Solution { METHODS }\nlet s = Solution()\nprint(s.strStr(\"a\", \"a\"))", &[])]
#[case::nested_and_main("enum Easy { struct No28 { METHODS } }\n@main struct App { static func main() {} }", &["wrapping"])]
#[case::failing_test_and_missing_protocol("import UIKit\nclass Solution: Problem { METHODS }\nprecondition(Solution().strStr(\"a\", \"a\") == 1)", &["wrapping", "wrapping", "wrapping"])]
#[case::twice("class Solution { func strStr(_ a: String, _ b: String) -> Int { 0 } }\nclass Solution { METHODS }", &["wrapping"])]
#[ignore = "needs Swift"]
fn is_accepted(#[case] shape: &str, #[case] notes: &[&str]) {
    let (report, errors) = judge_file("28", "a.swift", model_in(shape), &[]);
    assert_eq!(report["verdict"], "accepted", "{report}\n{errors}");
    assert_eq!(note_kinds(&report), notes);
}

#[rstest]
#[case::typo("return x", "compile-error", "a.swift:2:8: error: cannot find")]
#[case::index(
    "return Array(h)[h.count].isLetter ? 1 : 0",
    "runtime-error",
    "out of range"
)]
#[case::range(
    "for i in 5..<h.count { print(i) }; return 0",
    "runtime-error",
    "upperBound\na.swift:2"
)]
#[case::recursion(
    "return strStr(n, h) * strStr(n, n)",
    "runtime-error",
    "stack overflow"
)]
#[ignore = "needs Swift"]
fn fails(#[case] body: &str, #[case] verdict: &str, #[case] says: &str) {
    assert_verdict(
        &judge_file("28", "a.swift", with_body(body), &[]),
        verdict,
        says,
    );
}

#[test]
#[ignore = "needs Swift"]
fn a_package_that_leetcode_has_is_no_fault_of_the_file() {
    let source = format!(
        "import Algorithms\n{}",
        with_body("return h.windows(ofCount: 1).count")
    );
    let ran = Folder::with("a.swift", source).kmp(&["judge", "28", "a.swift"]);
    ran.assert_refused("LeetCode has the module Algorithms");
}

#[test]
#[ignore = "needs Swift"]
fn a_string_that_is_indexed_by_offset_is_named_as_slow() {
    let by_offset = "for end in 0..<haystack.count {\n\
                     let character = haystack[haystack.index(haystack.startIndex, offsetBy: end)].asciiValue!";
    let source = patched(
        &model("28", "swift"),
        "for (end, character) in haystack.utf8.enumerated() {",
        by_offset,
    );
    let (report, _) = judge_file("28", "a.swift", source, &["--time-limit", "0.1"]);
    assert_eq!(note_kinds(&report), ["string-index"], "{report}");
    assert_contains(report["notes"][0]["text"].as_str().unwrap(), "Line 13 ");
}

#[test]
#[ignore = "needs Swift"]
fn takes_trees_of_its_own_and_labelled_arguments() {
    let source = r#"
        class TreeNode { var val: Int, left: TreeNode?, right: TreeNode?; init(_ v: Int) { val = v } }
        func same(_ a: TreeNode?, _ b: TreeNode?) -> Bool {
            guard let a, let b else { return a === b }
            return a.val == b.val && same(a.left, b.left) && same(a.right, b.right)
        }
        class Solution { static func isSubtree(root: TreeNode?, sub: TreeNode?) -> Bool {
            guard let root else { return false }
            return same(root, sub) || isSubtree(root: root.left, sub: sub) || isSubtree(root: root.right, sub: sub)
        } }"#;
    assert_verdict(
        &judge_file("572", "a.swift", source, &[]),
        "accepted",
        SILENT,
    );
}

#[test]
#[ignore = "needs Swift"]
fn takes_and_gives_lists() {
    let source = "class Solution {
        func countMatchingSubarrays(_ nums: [Int], _ pattern: [Int]) -> Int { 100 * nums.count + pattern.count }
        func beautifulIndices(_ s: String, _ a: String, _ b: String, _ k: Int) -> [Int] { [k, 7] }
    }";
    let actual = |problem| judge_file(problem, "a.swift", source, &[]).0["actual"].to_string();
    assert_eq!([actual("3036"), actual("3008")], ["201", "[1,7]"]);
}

#[test]
#[ignore = "needs Swift"]
fn repairs_a_file_that_declares_an_operator_and_conformances() {
    let source = patched(&model("28", "swift"), "end + 1 - matched", "end - matched")
        + "infix operator <+>\nprotocol Named {}\nextension Solution: Named {}\nextension Int: Error {}\n";
    let (report, _) = judge_file("28", "a.swift", source, &["--hint"]);
    assert_eq!(report["repair"]["line"], 17, "{report}");
}
