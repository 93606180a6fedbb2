//! Solutions that are wrong in one corner, which no fixed list of cases has.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

/// Whether `b` is a subtree of `a`, by a `key` that the file defines.
const BY_KEYS: &str = "class Solution:
  def isSubtree(self, a, b):
    return bool(a) and (key(a) == key(b) or self.isSubtree(a.left, b) or self.isSubtree(a.right, b))
";

#[rstest]
#[case::a_legal_marker(
    "572",
    format!("def key(t): return [t.val, *key(t.left), *key(t.right)] if t else [-321]\n{BY_KEYS}")
)]
#[case::values_that_hash_alike(
    "572",
    format!("def key(t): return hash((t.val, key(t.left), key(t.right))) if t else 7\n{BY_KEYS}")
)]
#[case::a_bound_on_what_is_built(
    "686",
    "class Solution:
  def repeatedStringMatch(self, a, b):
    least = -(-len(b) // len(a))
    return next((n for n in (least, least + 1) if b in (a * n)[:14000]), -1)".to_string()
)]
#[ignore = "needs Python"]
fn is_wrong(#[case] problem: &str, #[case] source: String) {
    let (report, _) = judge_file(problem, "a.py", source, &[]);
    assert_eq!(report["verdict"], "wrong-answer", "{report}");
}

#[test]
#[ignore = "needs Python"]
fn a_z_box_that_always_moves_is_too_slow_on_its_line() {
    let source = "class Solution:
  def longestPrefix(self, s):
    z, left, right = [0] * len(s), 0, 0
    for i in range(1, len(s)):
      z[i] = max(0, min(right - i, z[i - left]))
      while i + z[i] < len(s) and s[z[i]] == s[i + z[i]]: z[i] += 1
      if z[i]: left, right = i, i + z[i]
    return next((s[i:] for i in range(1, len(s)) if i + z[i] == len(s)), '')";
    let judged = judge_file("1392", "a.py", source, &[]);
    assert_verdict(&judged, "time-limit", "grows fastest on this line");
    assert_eq!(judged.0["details"]["line"], 6);
}
