//! PHP files as people keep them.

use rstest::rstest;

use super::*;

const BODY: &str = "$at = strpos($h, $n); return $at === false ? -1 : $at;";

#[rstest]
#[case::tags_and_lower_case("<?php\nclass solution { function strstr($h, $n) { BODY } }\n?>\n", &[])]
#[case::namespace("<?php\ndeclare(strict_types=1);\nnamespace A\\B;\nfinal class Solution { public static function strStr(string $h, string $n): int { new SplStack(); BODY } }", &[])]
#[case::plain_function("<?php\nfunction strStr($h, $n) { BODY }\necho strStr('ab', 'b');", &["wrapping"])]
#[case::instance_of("function strStr($h, $n) { if (!((object) [] instanceof stdClass)) return -2; BODY }", &["wrapping"])]
#[case::global_variable("$none = -1;\nclass Solution { function strStr($h, $n) { global $none; return str_contains($h, $n) ? strpos($h, $n) : $none; } }", &[])]
#[case::missing_file("<?php\nrequire 'helpers.php';\nclass Solution { function strStr($h, $n) { BODY } }", &["wrapping"])]
#[case::twice("class Solution { function strStr($h, $n) { return 0; } }\nclass Solution { function strStr($h, $n) { BODY } }", &["wrapping"])]
#[case::failing_test("class Solution { function strStr($h, $n) { BODY } }\n(new Solution)->strStr('a');", &["wrapping"])]
#[ignore = "needs PHP"]
fn is_accepted(#[case] source: &str, #[case] notes: &[&str]) {
    let (report, errors) = judge_file("28", "a.php", source.replace("BODY", BODY), &[]);
    assert_eq!(report["verdict"], "accepted", "{report}\n{errors}");
    assert_eq!(note_kinds(&report), notes);
}

#[rstest]
#[case::syntax("return 0", "compile-error", "a.php:3")]
#[case::exception("return intdiv(1, 0);", "runtime-error", "a.php:2")]
#[case::false_for_a_number("return strpos($h, $n);", "wrong-answer", "wrong type")]
#[case::memory("return strlen(str_repeat('a', 1 << 30));", "memory-limit", "512 MiB")]
#[ignore = "needs PHP"]
fn fails(#[case] body: &str, #[case] verdict: &str, #[case] says: &str) {
    let source = format!("class Solution {{ function strStr($h, $n) {{\n{body}\n}} }}");
    assert_verdict(&judge_file("28", "a.php", source, &[]), verdict, says);
}

#[test]
#[ignore = "needs PHP"]
fn a_warning_is_shown() {
    let source =
        "class Solution { function strStr($h, $n) {\nreturn $h[strlen($h)] === '' ? 7 : 0; } }";
    let ran = Folder::with("a.php", source).kmp(&["judge", "28", "a.php"]);
    assert_contains(&ran.stdout, "Uninitialized string offset 1 on line 2");
}

#[rstest]
#[case::trees(
    "572",
    "function isSubtree($a, $b) { return str_contains(self::spell($a), self::spell($b)); } static function spell(?TreeNode $t) { return $t ? \"($t->val\" . self::spell($t->left) . self::spell($t->right) . ')' : '.'; }",
    "accepted"
)]
#[case::lists(
    "3036",
    "function countMatchingSubarrays($nums, $pattern) { return count($nums) - count($pattern); }",
    "wrong-answer"
)]
#[case::a_list_as_the_answer(
    "3008",
    "function beautifulIndices($s, $a, $b, $k) { return [5 => $k]; }",
    "wrong-answer"
)]
#[ignore = "needs PHP"]
fn takes_every_type(#[case] problem: &str, #[case] methods: &str, #[case] verdict: &str) {
    let (report, errors) = judge_file(
        problem,
        "a.php",
        format!("class Solution {{ {methods} }}"),
        &[],
    );
    assert_eq!(report["verdict"], verdict, "{report}\n{errors}");
    assert!(
        !report["why"].to_string().contains("wrong type"),
        "{report}"
    );
}

#[test]
#[ignore = "needs PHP"]
fn repairs_a_position_that_is_taken_for_a_boolean() {
    let source = "class Solution { function rotateString($s, $goal) {
        return strlen($s) == strlen($goal) && strpos($s . $s, $goal); } }";
    let (report, _) = judge_file("796", "a.php", source, &["--hint"]);
    let repaired = report["repair"]["source"].as_str().unwrap();
    assert_contains(repaired, "(strpos($s . $s, $goal) !== false)");
}

#[test]
#[ignore = "needs PHP"]
fn a_plain_function_may_name_a_callback_by_a_string() {
    let source = "function twice($s) { return $s . $s; }
        function rotateString($s, $goal) {
            return strlen($s) == strlen($goal) && str_contains(array_map('twice', [$s])[0], $goal); }";
    assert_eq!(
        judge_file("796", "a.php", source, &[]).0["verdict"],
        "accepted"
    );
}
