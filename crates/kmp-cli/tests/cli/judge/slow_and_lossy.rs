//! Solutions that pass most cases, and the details that are given with their verdicts.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

/// Each needs some 10^11 comparisons, so no machine comes near the limit.
#[rstest]
#[case::from_the_back("(0..len).rev().all(same)")]
#[case::from_both_ends("(0..len.div_ceil(2)).all(|at| same(at) && same(len - 1 - at))")]
#[case::from_the_middle("(0..len.div_ceil(2)).rev().all(|at| same(at) && same(len - 1 - at))")]
#[ignore = "a long sweep"]
fn a_quadratic_solution_runs_out_of_time(#[case] is_border: &str) {
    let source = format!(
        "fn minimum_time_to_initial_state(word: String, k: i32) -> i32 {{ let word = word.as_bytes();
            (1..).find(|rounds| {{ let cut = (rounds * k) as usize; let len = word.len().saturating_sub(cut);
                let same = |at: usize| std::hint::black_box(word[at]) == word[cut + at]; {is_border} }}).unwrap() }}"
    );
    assert_eq!(judge("3031", &source)["verdict"], "time-limit");
}

#[rstest]
#[case::level_order("''.join(str(n.val) if n else '.' for n in levels(t))")]
#[case::sum_and_shape("sum(n.val for n in levels(t) if n), [not n for n in levels(t)]")]
#[ignore = "needs Python"]
fn look_alike_values_below_equal_roots_are_caught(#[case] summary: &str) {
    let source = format!(
        "def levels(t):\n  row = [t]\n  for n in row: row += [n.left, n.right] if n else []\n  return row\n\
         def summary(t): return t.val, {summary}\n\
         def isSubtree(root, sub): return any(n and summary(n) == summary(sub) for n in levels(root))"
    );
    assert_eq!(
        judge_file("572", "a.py", source, &[]).0["verdict"],
        "wrong-answer"
    );
}

#[rstest]
#[case::wide("long", "", "(base 31, modulo 2^64)")]
#[case::narrow("int", "", "(base 31, modulo 2^32)")]
#[case::two_bases(
    "long",
    " && head2 == tail2",
    "(base 31, modulo 2^64; and base 37, modulo 2^64)"
)]
#[ignore = "needs a JDK"]
fn a_hash_is_named_by_its_true_constants(
    #[case] kind: &str,
    #[case] second_test: &str,
    #[case] constants: &str,
) {
    let source = format!(
        "class Solution {{ static final int P = 31, Q = 37; public String longestPrefix(String s) {{
            {kind} head = 0, tail = 0, scale = 1, head2 = 0, tail2 = 0, scale2 = 1; int best = 0;
            for (int len = 1; len < s.length(); len++) {{ char front = s.charAt(len - 1), back = s.charAt(s.length() - len);
                head = head * P + front; tail += scale * back; scale *= P;
                head2 = head2 * Q + front; tail2 += scale2 * back; scale2 *= Q;
                if (head == tail{second_test}) best = len; }}
            return s.substring(0, best); }} }}"
    );
    let (report, _) = judge_file("1392", "a.java", source, &[]);
    assert_contains(&report["diagnosis"].to_string(), constants);
}

#[test]
fn a_diagnosis_is_given_once_and_in_a_loop_that_the_file_has() {
    let source = "fn str_str(s: String, p: String) -> i32 { let (s, p, mut seen) = (s.as_bytes(), p.as_bytes(), 0);
        for at in 0..s.len() { if s[at] == p[seen] { seen += 1; } else if s[at] == p[0] { seen = 1; } else { seen = 0; }
            if seen == p.len() { return (at + 1 - seen) as i32; } } -1 }";
    let diagnosis = judge("28", source)["diagnosis"].to_string();
    assert_eq!(diagnosis.matches("behaves like").count(), 1, "{diagnosis}");
    assert_contains(&diagnosis, "in the search:");
}

#[test]
fn a_case_with_a_misspelt_name_gets_a_warning() {
    let cases =
        "Input: haystack = \"ab\", needle = \"a\"\nOutput: 0\n\nhaystak = \"ab\", needle = \"b\"\n";
    let ran = Folder::with("cases.txt", cases).kmp(&["solve", "28", "--input", "cases.txt"]);
    assert_contains(&ran.stderr, "line 4: `haystak");
}
