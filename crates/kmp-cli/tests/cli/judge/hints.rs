//! `--hint` and `--show-fix`.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

/// The repair is at the line of the bug, and is itself accepted as linear.
#[track_caller]
fn assert_repaired(problem: &str, language: &str, from: &str, to: &str) {
    let right = model(problem, language);
    let (wrong, name) = (patched(&right, from, to), format!("a.{language}"));
    let line = 1 + right
        .lines()
        .zip(wrong.lines())
        .take_while(|(a, b)| a == b)
        .count() as u64;
    let (report, _) = judge_file(problem, &name, &wrong, &["--hint"]);
    assert!(
        report["repair"]["line"]
            .as_u64()
            .is_some_and(|found| found.abs_diff(line) <= 1),
        "{line}: {report}"
    );
    let repaired = report["repair"]["source"].as_str().unwrap();
    // `exports` judges our own.
    if repaired == right {
        return;
    }
    let (again, _) = judge_file(problem, &name, repaired, &[]);
    assert_eq!(again["verdict"], "accepted");
    assert_eq!(again["growth"], "linear");
}

#[test]
#[ignore = "a long sweep"]
fn gives_only_as_much_as_is_asked_for() {
    let folder = Folder::with(
        "a.rs",
        patched(&export("459"), "border > 0 && s", "border >= 0 && s"),
    );
    let [plain, hint, fix] = [&[][..], &["--hint"], &["--show-fix"]].map(|flags| {
        folder
            .kmp(&[&["judge", "459", "a.rs"], flags].concat())
            .stdout
    });
    assert_contains(plain.lines().last().unwrap(), "--hint");
    assert!(!plain.contains("border >= 0"));
    assert_contains(&hint, ": border >= 0 && s");
    assert!(!hint.contains("border > 0 &&"));
    assert_eq!(hint.matches(": border >= 0 && s").count(), 1);
    for part in ["-    border >= 0 && s", "+    border > 0 && s"] {
        assert_contains(&fix, part);
    }
}

#[rstest]
#[case::rust_crash("28", "rs", "table[matched - 1]", "table[matched + 1]")]
#[case::rust_range("1392", "rs", "s[..border]", "s[..=border]")]
#[case::rust_tree("572", "rs", "matched += 1", "matched += 2")]
#[case::python_endless("28", "py", "table[border - 1]", "table[border]")]
#[case::python_order(
    "1392",
    "py",
    "            border += 1\n        table[end] = border",
    "            table[end] = border\n            border += 1"
)]
#[case::python_automaton("1397", "py", "= matched + 1", "= matched")]
#[case::cpp_guard("459", "cpp", "border > 0 && n %", "n %")]
#[case::cpp_list("3008", "cpp", "<= start + k", "< start + k")]
#[case::java_variable("796", "java", "table[end] = border", "table[end] = end")]
#[case::java_fallback_left_out("3036", "java", "matched = table[matched - 1]; //", "//")]
#[case::go("28", "go", "for border > 0", "if border > 0")]
#[case::javascript("459", "js", "s.length - border", "s.length + border")]
#[case::typescript("28", "ts", "end + 1 - matched", "end - matched")]
#[case::php("459", "php", "$n - $border", "$n + $border")]
#[case::csharp("28", "cs", "table[border - 1]", "table[border]")]
#[case::swift("459", "swift", "border > 0 && text", "text")]
#[case::c_buffer("28", "c", "calloc(m,", "calloc(m - 1,")]
#[ignore = "needs every language's tools"]
fn fixes_one_bug(
    #[case] problem: &str,
    #[case] language: &str,
    #[case] from: &str,
    #[case] to: &str,
) {
    assert_repaired(problem, language, from, to);
}

#[test]
#[ignore = "needs Python"]
fn fixes_two_bugs() {
    let wrong = patched(
        &patched(&model("28", "py"), "while border", "if border"),
        "end + 1 - matched",
        "end - matched",
    );
    let (report, _) = judge_file("28", "a.py", wrong, &["--show-fix"]);
    assert_eq!(
        report["repair"]["source"],
        patched(&model("28", "py"), "end + 1 - matched", "end - matched + 1")
    );
}

#[test]
#[ignore = "needs Python"]
fn does_not_turn_kmp_into_brute_force() {
    // Its table is all zeros, and `j` in place of `k` would make it right, and quadratic.
    let source = "class Solution:\n  def rotateString(self, s, p):\n    if len(s) != len(p): return False\n    t, s = [0] * len(p), s + s\n    t[0] = 0\n    i = j = k = 0\n    \
                  while i < len(s) and j < len(p):\n      if s[i] == p[j]: i, j = i + 1, j + 1\n      else: i, j = i - k + 1, t[j]\n    return j == len(p)\n";
    assert_eq!(
        judge_file("796", "a.py", patched(source, "i - k", "i - j"), &[]).0["growth"],
        "superlinear"
    );
    let (report, _) = judge_file("796", "a.py", source, &["--hint"]);
    assert_eq!(
        (&report["verdict"], &report["repair"]),
        (&"wrong-answer".into(), &Value::Null)
    );
}

#[test]
#[ignore = "needs Python"]
fn a_printed_answer_is_to_be_returned() {
    let source = "class Solution:\n  def strStr(self, t, p): print(t.find(p))";
    let (report, _) = judge_file("28", "a.py", source, &["--hint"]);
    assert_contains(report["why"].as_str().unwrap(), "You printed the answer");
    assert_eq!(
        report["repair"]["source"],
        source.replace("print(t.find(p))", "return t.find(p)")
    );
}

#[test]
#[ignore = "needs Python"]
fn a_legal_marker_is_not_traded_for_another() {
    let source = "class Solution:
  def isSubtree(self, a, b):
    def flat(t): return [t.val] + flat(t.left) + flat(t.right) if t else [-1]
    return bool(a) and (flat(a) == flat(b) or self.isSubtree(a.left, b) or self.isSubtree(a.right, b))";
    let (report, _) = judge_file("572", "a.py", source, &["--hint"]);
    assert_eq!(
        report["repair"]["source"],
        source.replace("[-1]", "[100001]")
    );
}

#[test]
#[ignore = "needs Python"]
fn fixes_the_same_bug_in_both_loops_at_once() {
    let right = model("28", "py");
    let wrong = patched(
        &patched(&right, "table[border - 1]", "table[border]"),
        "table[matched - 1]",
        "table[matched]",
    );
    assert_eq!(
        judge_file("28", "a.py", wrong, &["--show-fix"]).0["repair"]["source"],
        right
    );
}
