//! Hashes whose hit is not verified, with constants that the judge must read from the file.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

/// `same` compares two pieces, by `digest`.
fn in_python(problem: &str, digest: &str, same: &str) -> String {
    let method = match problem {
        "28" => {
            "strStr(self, s, p): return next((i for i in range(len(s) - len(p) + 1) if same(s[i:i + len(p)], p)), -1)"
        }
        "214" => {
            "shortestPalindrome(self, s): return next(s[k:][::-1] + s for k in range(len(s), -1, -1) if same(s[:k], s[:k][::-1]))"
        }
        "686" => {
            "repeatedStringMatch(self, a, b): return next((-(-(i + len(b)) // len(a)) for i in range(len(a)) if same((a + a * len(b))[i:i + len(b)], b)), -1)"
        }
        "796" => {
            "rotateString(self, s, g): return len(s) == len(g) and any(same(s[i:] + s[:i], g) for i in range(len(s)))"
        }
        "1392" => {
            "longestPrefix(self, s): return s[:next(k for k in range(len(s) - 1, -1, -1) if same(s[:k], s[len(s) - k:]))]"
        }
        "3031" => {
            "minimumTimeToInitialState(self, s, k): return next(t for t in count(1) if same(s[t * k:], s[:max(0, len(s) - t * k)]))"
        }
        "3008" => {
            "beautifulIndices(self, s, a, b, k):\n    find = lambda p: [i for i in range(len(s) - len(p) + 1) if same(s[i:i + len(p)], p)]\n    return [i for i in find(a) if any(abs(i - j) <= k for j in find(b))]"
        }
        _ => {
            "countMatchingSubarrays(self, n, p):\n    s = [(b > a) - (b < a) for a, b in zip(n, n[1:])]\n    return sum(same(s[i:i + len(p)], p) for i in range(len(s) - len(p) + 1))"
        }
    };
    format!(
        "def roll(piece, base, mod):\n  h = 0\n  for c in piece: h = (h * base + (ord(c) if type(c) is str else c)) % mod\n  return h\n\
         def digest(piece): return {digest}\ndef same(a, b): return {same}\nclass Solution:\n  def {method}\n"
    )
}

#[rstest]
#[case::power("1392", "roll(piece, 29, 10**11 + 9)")]
#[case::mersenne("28", "roll(piece, 1009, (1 << 61) - 1)")]
#[case::from_the_right("686", "roll(piece[::-1], 401, int(1e13) + 37)")]
#[case::mirrored("214", "roll(piece, 131, 2**64 - 59)")]
#[case::two_together("796", "roll(piece, 131, 10**9 + 7), roll(piece, 137, 998244353)")]
#[case::two_bases("3031", "roll(piece, 911, 10**9 + 7), roll(piece, 3571, 10**9 + 7)")]
#[case::small_modulus("3008", "roll(piece, 256, 101)")]
#[case::of_steps("3036", "roll(piece, 5, 10**9 + 7)")]
#[ignore = "needs Python"]
fn is_caught_and_named(#[case] problem: &str, #[case] digest: &str) {
    let (report, _) = judge_file(
        problem,
        "a.py",
        in_python(problem, digest, "digest(a) == digest(b)"),
        &["--hint"],
    );
    assert_eq!(
        (&report["verdict"], &report["repair"]),
        (&"wrong-answer".into(), &Value::Null)
    );
    for part in ["hash", "compare the substrings", "LeetCode's own tests"] {
        assert_contains(
            report["diagnosis"].as_str().unwrap_or(&report.to_string()),
            part,
        );
    }
}

#[rstest]
#[case::verified("roll(piece, 256, 101)", "digest(a) == digest(b) and a == b")]
#[case::random_base(
    "roll(piece, BASE, (1 << 61) - 1)\nBASE = random.randint(300, 10**9)",
    "a[:1] == b[:1] and digest(a) == digest(b)"
)]
#[ignore = "needs Python"]
fn stays_accepted(#[case] digest: &str, #[case] same: &str) {
    let source = in_python("796", digest, &format!("a == b or len(a) < 60 and {same}"));
    assert_eq!(
        judge_file("796", "a.py", source, &[]).0["verdict"],
        "accepted"
    );
}

#[test]
#[ignore = "needs Python"]
fn another_bug_beside_a_hash_is_not_called_one() {
    let source = in_python(
        "28",
        "roll(piece[1:], 2, 3)",
        "digest(a) == digest(b) and a[1:] == b[1:]",
    );
    let (report, _) = judge_file("28", "a.py", source, &[]);
    assert_eq!(
        (&report["verdict"], &report["diagnosis"]),
        (&"wrong-answer".into(), &Value::Null)
    );
}

#[test]
#[ignore = "needs Python"]
fn a_hash_of_a_tree_is_caught() {
    let source = "class Solution:\n  def isSubtree(self, root, sub):\n    seen = []\n    def digest(node):\n      if not node: return 3\n      \
                  seen.append((node.val + 20011 * digest(node.left) + 1000003 * digest(node.right) ** 2) % (10**15 + 37))\n      return seen[-1]\n    \
                  wanted = digest(sub)\n    seen.clear()\n    digest(root)\n    return wanted in seen\n";
    assert_eq!(
        judge_file("572", "a.py", source, &[]).0["verdict"],
        "wrong-answer"
    );
}
