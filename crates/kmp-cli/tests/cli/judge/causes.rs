//! The cause that `--hint` gives, through Python's own probes. `kmp-judge` tests each detector's logic.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

/// The table of `p`, in `lps`. It takes lines 3 to 9 of a solution.
const TABLE: &str = "\
lps, k = [0] * len(p), 0
for i in range(1, len(p)):
    while k and p[i] != p[k]:
        k = lps[k - 1]
    if p[i] == p[k]:
        k += 1
    lps[i] = k
";
/// A search for `p` in `t`. After [`TABLE`], it takes lines 10 to 18.
const SEARCH: &str = "\
j = 0
for i, c in enumerate(t):
    while j and c != p[j]:
        j = lps[j - 1]
    if c == p[j]:
        j += 1
    if j == len(p):
        return i + 1 - j
return -1
";
const SAME: &str = "\
def same(x, y):
    if not x or not y:
        return x is y
    return x.val == y.val and same(x.left, y.left) and same(x.right, y.right)
";

/// A Python solution whose body begins on line 3.
pub(super) fn python(heading: &str, body: &str) -> String {
    let body = String::from_iter(body.lines().map(|line| format!("        {line}\n")));
    format!("class Solution:\n    def {heading}:\n{body}")
}

pub(super) fn kmp_with(from: &str, to: &str) -> String {
    python(
        "strStr(self, t, p)",
        &patched(&[TABLE, SEARCH].concat(), from, to),
    )
}

#[track_caller]
fn assert_cause(report: &Value, kind: &str, line: u64, says: &str) {
    let cause = &report["cause"];
    assert_eq!(
        (cause["kind"].as_str(), cause["line"].as_u64()),
        (Some(kind), Some(line)),
        "{report}"
    );
    assert_contains(cause["text"].as_str().unwrap(), says);
}

#[rstest]
#[case::invariant(
    "28",
    kmp_with(
        "while j and c != p[j]:\n        j = lps[j - 1]",
        "if c != p[j]:\n        j = 0"
    ),
    "invariant",
    13,
    "After `aaa`, `j` is 1, but the longest prefix of `aab` that ends here has length 2"
)]
#[case::table(
    "28",
    kmp_with("k = lps[k - 1]", "k -= 1"),
    "table",
    9,
    "`lps[4]` is 2 and should be 0"
)]
#[case::bounds(
    "28",
    kmp_with("lps[i] = k", "lps[i + 1] = k"),
    "bounds",
    9,
    "has the index 2, but `lps` has length 2"
)]
#[case::endless(
    "28",
    kmp_with("j = lps[j - 1]", "j = lps[j]"),
    "endless-loop",
    13,
    "The loop on line 12 never ends once `j` is 1"
)]
#[case::z(
    "1392",
    python(
        "longestPrefix(self, s)",
        "\
n, lo, hi = len(s), 0, 0
z = [0] * n
for i in range(1, n):
    z[i] = z[i - lo] if i < hi else 0
    while i + z[i] < n and s[z[i]] == s[i + z[i]]:
        z[i] += 1
    if i + z[i] > hi:
        lo, hi = i, i + z[i]
return next((s[i:] for i in range(1, n) if z[i] == n - i), '')"
    ),
    "table",
    6,
    "`z["
)]
#[case::untried(
    "214",
    python(
        "shortestPalindrome(self, s)",
        "\
kept = 1
for size in range(2, len(s) + 1):
    if s[:size] == s[:size][::-1]:
        kept = size
    elif kept > 1:
        break
return s[kept:][::-1] + s"
    ),
    "untried",
    8,
    "The `break` on line 8 comes first"
)]
#[case::only_the_first(
    "686",
    python(
        "repeatedStringMatch(self, a, b)",
        "\
start = a.find(b[0])
copies = (start + len(b) + len(a) - 1) // len(a)
return copies if start >= 0 and (a * copies).startswith(b, start) else -1"
    ),
    "untried",
    3,
    "tries `start` = 0, but never"
)]
#[case::rejected(
    "796",
    python(
        "rotateString(self, s, goal)",
        "\
for cut in range(len(s)):
    turned = s[cut:] + s[:cut][::-1]
    if turned == goal:
        return True
return False"
    ),
    "rejected",
    5,
    "`turned == goal` on line 5 is false"
)]
#[case::unread(
    "459",
    python(
        "repeatedSubstringPattern(self, s)",
        "\
for size in range(1, len(s) // 2 + 1):
    if len(s) % size == 0 and all(s[i] == s[i - size] for i in range(size, len(s) - 1)):
        return True
return False"
    ),
    "unread",
    3,
    "It never reads s[1]"
)]
#[case::call("572", python("isSubtree(self, root, sub)", &(patched(SAME, " and same(x.left, y.left)", "") +
    "return bool(root) and (same(root, sub) or self.isSubtree(root.left, sub) or self.isSubtree(root.right, sub))")),
    "call", 6, "returned True on line 6, but their left children differ")]
#[case::no_result(
    "28",
    python(
        "strStr(self, t, p)",
        "\
def find(text, pattern):
    for start in range(len(text)):
        if text.startswith(pattern, start):
            return start
return find(t, p)"
    ),
    "call",
    3,
    "returned nothing"
)]
#[case::uncompared("572", python("isSubtree(self, root, sub)", &(SAME.to_string() +
    "return bool(root) and (same(root, sub) or self.isSubtree(root.left, sub))")), "untried", 7, "never called on the subtree at root.right")]
#[case::serialised_alike(
    "572",
    python(
        "isSubtree(self, root, sub)",
        "\
seen = set()
def key(node):
    text = f'({key(node.left)}{key(node.right)}{node.val})' if node else ''
    seen.add(text)
    return text
key(root)
return set(seen) & {key(sub)}"
    ),
    "call",
    7,
    "which are different trees"
)]
#[case::serialised_inside(
    "572",
    python(
        "isSubtree(self, root, sub)",
        "\
def flat(node):
    return flat(node.left) + f'[{node.val}]' + flat(node.right) if node else '.'
return flat(sub) in flat(root)"
    ),
    "call",
    3,
    "The second occurs in the first"
)]
#[case::count("1397", python("findGoodStrings(self, n, s1, s2, evil)", "\
@cache
def ways(at, matched, low, high):
    if matched == len(evil) or at == n:
        return int(matched < len(evil))
    characters = map(chr, range(ord(s1[at] if low else 'a'), ord(s2[at] if high else 'z') + 1))
    return sum(ways(at + 1, matched + 1 if c == evil[matched] else 0, low and c == s1[at], high and c == s2[at]) for c in characters)
return ways(0, 0, True, True) % (10**9 + 7)"), "call", 8, "the number of good ways to finish the string from there is")]
#[case::value(
    "3008",
    python(
        "beautifulIndices(self, s, a, b, k)",
        "\
xs = [i for i in range(len(s)) if s.startswith(a, i)]
ys = [m.start() for m in re.finditer(b, s)]
return [x for x in xs if any(abs(x - y) <= k for y in ys)]"
    ),
    "value",
    4,
    "the starts of b in s are"
)]
#[case::answer_after_an_elif(
    "686",
    python(
        "repeatedStringMatch(self, a, b)",
        "if b in a:\n    return 1\nelif b in a + a:\n    return 2\nelse:\n    return 7"
    ),
    "answer",
    8,
    "because `b in a + a` on line 5 is False"
)]
#[case::state("28", "class Solution:\n    starts = []\n    def strStr(self, t, p):\n        self.starts.append(t.find(p))\n        return self.starts[0]\n".into(),
    "state", 2, "`self.starts` is kept from one case to the next")]
#[ignore = "needs Python"]
fn each_kind_is_found(
    #[case] problem: &str,
    #[case] source: String,
    #[case] kind: &str,
    #[case] line: u64,
    #[case] says: &str,
) {
    assert_cause(
        &judge_file(problem, "a.py", source, &["--hint"]).0,
        kind,
        line,
        says,
    );
}

#[rstest]
#[case::too_slow(
    "28",
    "strStr(self, t, p)",
    "\
for start in range(len(t) - len(p) + 1):
    j = 0
    while j < len(p) and t[start + j] == p[j]:
        j += 1
    if j == len(p):
        return start
return -1",
    5,
    "Line 5 runs 1"
)]
#[case::copies(
    "1392",
    "longestPrefix(self, s)",
    "return next((s[:k] for k in range(len(s) - 1, 0, -1) if s[:k] == s[-k:]), '')",
    3,
    "times as many elements"
)]
#[ignore = "needs Python"]
fn the_hot_line_is_found(
    #[case] problem: &str,
    #[case] heading: &str,
    #[case] body: &str,
    #[case] line: u64,
    #[case] says: &str,
) {
    assert_cause(
        &judge_file(problem, "a.py", python(heading, body), &["--hint"]).0,
        "hot-line",
        line,
        says,
    );
}

#[test]
#[ignore = "needs Python"]
fn a_name_with_no_repair_blames_no_line_and_does_not_say_start_again() {
    let body = "return len(s) == len(goal) and sorted(s) == sorted(goal)";
    let folder = Folder::with("a.py", python("rotateString(self, s, goal)", body));
    let report = folder.kmp(&["judge", "796", "a.py", "--hint"]).stdout;
    assert_contains(&report, "Diagnosis");
    assert!(
        !report.contains("Cause") && !report.contains("Hint"),
        "{report}"
    );
}

#[test]
#[ignore = "needs a C++ compiler"]
fn an_entry_that_was_never_written_is_found() {
    let source = "class Solution { public: int strStr(string t, string p) {
        int* seen = new int[2];
        seen[0] = t.find(p);
        return seen[0] + seen[1] + 1; } };";
    let (report, _) = judge_file("28", "a.cpp", source, &["--hint"]);
    assert_cause(
        &report,
        "unset",
        4,
        "reads `seen[1]`, which was never written",
    );
}

/// The model solution to 28, with `if` for the `while` of its table.
#[test]
#[ignore = "needs every language"]
fn every_language_has_its_table_blamed_beside_the_repair() {
    for language in ALL {
        let extension = language.extensions[0];
        let right = model("28", extension);
        let fallback = right
            .lines()
            .find(|line| line.contains("border > 0 "))
            .unwrap();
        let wrong = patched(
            &right,
            fallback,
            &fallback.replacen("while", "if", 1).replacen("for", "if", 1),
        );
        let (report, _) = judge_file("28", &format!("a.{extension}"), &wrong, &["--hint"]);
        assert_eq!(report["cause"]["kind"], "table", "{extension}: {report}");
        assert!(report["repair"]["line"].is_u64(), "{extension}: {report}");
    }
}

#[rstest]
#[case::both_loops(kmp_with("j = lps[j - 1]", "j = lps[j]").replace("lps[k - 1]", "lps[k]"))]
#[case::a_line_too_many(kmp_with("    if p[i] == p[k]:", "    k = lps[k]\n    if p[i] == p[k]:"))]
#[case::an_entry_for_its_index(kmp_with("while j and", "while lps[j - 1] and"))]
#[ignore = "needs Python"]
fn a_repair_undoes_the_bug(#[case] wrong: String) {
    let (report, _) = judge_file("28", "a.py", wrong, &["--hint"]);
    let right = python("strStr(self, t, p)", &[TABLE, SEARCH].concat());
    assert_eq!(report["repair"]["source"], right, "{report}");
}
