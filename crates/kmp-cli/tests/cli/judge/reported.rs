//! The mistakes that people report in the everyday problems, as they write them.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

#[rstest]
#[case::counting_them_all(
    "1668",
    "maxRepeating(self, s, w)",
    "return s.count(w)",
    "counts-every-occurrence"
)]
#[case::jumping_greedily(
    "1668",
    "maxRepeating(self, s, w)",
    "
i = run = best = 0
while i < len(s):
    if s.startswith(w, i): run, i = run + 1, i + len(w)
    else: run, i = 0, i + 1
    best = max(best, run)
return best",
    "jumps-past-a-match"
)]
#[case::the_common_prefix(
    "1071",
    "gcdOfStrings(self, a, b)",
    "return os.path.commonprefix([a, b])",
    "longest-common-prefix"
)]
#[case::the_shortest_block(
    "1071",
    "gcdOfStrings(self, a, b)",
    "
for k in range(1, len(a) + 1):
    if a[:k] * (len(a) // k) == a and a[:k] * (len(b) // k) == b: return a[:k]
return ''",
    "shortest-block"
)]
#[case::one_string(
    "1071",
    "gcdOfStrings(self, a, b)",
    "
k = gcd(len(a), len(b))
return b[:k] if b[:k] * (len(a) // k) == a else ''",
    "one-string-only"
)]
#[case::all_at_once(
    "1910",
    "removeOccurrences(self, s, p)",
    "
while p in s: s = s.replace(p, '')
return s",
    "replaces-all-at-once"
)]
#[case::one_step_back(
    "1910",
    "removeOccurrences(self, s, p)",
    "
kept, lengths = [], [0]
for c in s:
    j = lengths[-1]
    while j > 0 and c != p[j]: j -= 1
    if c == p[j]: j += 1
    kept.append(c)
    lengths.append(j)
    if j == len(p): del kept[-j:], lengths[-j:]
return ''.join(kept)",
    "one-shorter"
)]
#[case::not_resuming(
    "1910",
    "removeOccurrences(self, s, p)",
    "
lps = [0] * len(p)
for i in range(1, len(p)):
    lps[i] = next(k for k in range(i, -1, -1) if p[:i + 1].endswith(p[:k]))
kept, j = [], 0
for c in s:
    while j > 0 and c != p[j]: j = lps[j - 1]
    if c == p[j]: j += 1
    kept.append(c)
    if j == len(p):
        del kept[-j:]
        j = 0
return ''.join(kept)",
    "match-not-resumed"
)]
#[case::restarting(
    "1367",
    "isSubPath(self, head, root)",
    "
def search(at, node):
    if not at: return True
    if not node: return False
    if at.val == node.val: at = at.next
    elif head.val == node.val: at = head.next
    else: at = head
    return search(at, node.left) or search(at, node.right)
return search(head, root)",
    "restarts-the-list"
)]
#[case::moving_the_head(
    "1367",
    "isSubPath(self, head, root)",
    "
def search(first, at, node):
    if not at: return True
    if not node: return False
    if at.val == node.val: at = at.next
    elif first.val == node.val: first = first.next
    else: at = first
    return search(first, at, node.left) or search(first, at, node.right)
return search(head, head, root)",
    "moves-the-head"
)]
#[ignore = "needs Python"]
fn is_caught_and_named(
    #[case] problem: &str,
    #[case] heading: &str,
    #[case] body: &str,
    #[case] id: &str,
) {
    let body = body.trim_start().replace('\n', "\n        ");
    let source = format!("class Solution:\n    def {heading}:\n        {body}\n");
    let (report, _) = judge_file(problem, "a.py", source, &[]);
    assert_eq!(report["mistakes"][0], id, "{report}");
}
