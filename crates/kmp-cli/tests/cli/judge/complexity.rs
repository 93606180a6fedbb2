//! Growth and endless loops, in real runtimes. Only a real clock can show a library's cost.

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
fn an_endless_loop_is_shown_with_its_line() {
    let source = "def strStr(s, p):\n  k = 0\n  while k < len(p): pass\n";
    let judged = judge_file("28", "a.py", source, &[]);
    assert_verdict(&judged, "time-limit", "It never ends");
    assert_eq!(
        judged.1.lines().last(),
        Some("a.py:3: while k < len(p): pass")
    );
}
