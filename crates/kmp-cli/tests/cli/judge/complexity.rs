//! Growth, and the two ways to run out of time.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

#[rstest]
#[case::peels_two_letters("214", "rs", "fn fix(s: &str) -> String { let b = s.as_bytes();
    let kept = b.iter().rev().fold(0, |kept, &character| kept + usize::from(character == b[kept]));
    if kept == s.len() { s.into() } else { s[kept..].chars().rev().collect::<String>() + &fix(&s[..kept]) + &s[kept..] } }
    fn shortest_palindrome(s: String) -> String { fix(&s) }")]
#[case::copies_windows("28", "cpp", "struct Solution { int strStr(string s, string p) { for (size_t at = 0; at + p.size() <= s.size(); at++) {
    string window; for (size_t k = 0; k < p.size(); k++) window += s[at + k]; if (window == p) return at; } return -1; } };")]
#[case::compares_slices(
    "28",
    "py",
    "class Solution:\n  def strStr(self, s, p): return next((i for i in range(len(s) + 1) if s[i:i + len(p)] == p), -1)"
)]
#[case::library_search(
    "28",
    "java",
    "class Solution { int strStr(String s, String p) { return s.indexOf(p); } }"
)]
#[ignore = "needs Python, a C++ compiler and a JDK"]
fn a_popular_slow_solution_is_called_slow(
    #[case] problem: &str,
    #[case] extension: &str,
    #[case] source: &str,
) {
    let name = format!("a.{extension}");
    assert_contains(
        &Folder::with(&name, source)
            .kmp(&["judge", problem, &name, "--time-limit", "9"])
            .ok(),
        "Slower than linear",
    );
}

#[test]
#[ignore = "needs Python"]
fn too_slow_is_told_from_endless() {
    let slow = "class Solution:\n  def strStr(self, s, p):\n    for at in range(len(s) - len(p) + 1):\n      k = 0\n      \
                while k < len(p) and s[at + k] == p[k]: k += 1\n      if k == len(p): return at\n    return -1\n";
    assert_verdict(
        &judge_file("28", "a.py", slow, &["--time-limit", "0.3"]),
        "time-limit",
        "right so far, but too slow",
    );
    let judged = judge_file(
        "28",
        "a.py",
        patched(slow, "k += 1", "pass"),
        &["--time-limit", "0.3"],
    );
    assert_verdict(&judged, "time-limit", "It never ends");
    assert_eq!(
        judged.1.lines().last(),
        Some("a.py:5: while k < len(p) and s[at + k] == p[k]: pass")
    );
}
