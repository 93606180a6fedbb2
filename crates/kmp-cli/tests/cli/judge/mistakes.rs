//! Wrong solutions written apart from the catalogue, mostly by spoiling an export.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

const TABLE_FALLBACK: &str = "border = table[border - 1];";
const SEARCH_FALLBACK: &str = "matched = table[matched - 1];";

#[rstest]
#[case::table_if(
    "28",
    "while border",
    "if border",
    "`while` is needed in building the table"
)]
#[case::table_if_459(
    "459",
    "while border",
    "if border",
    "`while` is needed in building the table"
)]
#[case::table_if_214(
    "214",
    "while border",
    "if border",
    "`while` is needed in building the table"
)]
#[case::table_restart(
    "1392",
    TABLE_FALLBACK,
    "border = 0;",
    "retrying only that character in building"
)]
#[case::table_decrement("686", TABLE_FALLBACK, "border -= 1;", "by one character")]
#[case::search_if(
    "796",
    "while matched",
    "if matched",
    "`while` is needed in the search"
)]
#[case::search_restart(
    "28",
    SEARCH_FALLBACK,
    "matched = 0;",
    "retrying only that character in the search"
)]
#[case::search_entry(
    "28",
    SEARCH_FALLBACK,
    "matched = std::hint::black_box(table[matched]);",
    "`table[matched]` instead of `table[matched - 1]` in the search"
)]
#[case::table_entry_behind_a_length_test(
    "28",
    "let table = prefix_table(needle);",
    "if needle.len() > haystack.len() { return None; }
     let mut table = vec![0; needle.len()]; let mut j = 0;
     for i in 1..needle.len() {
         while j > 0 && needle[i] != needle[j] { j = table[j]; }
         if needle[i] == needle[j] { j += 1; }
         table[i] = j;
     }",
    "`table[j - 1]` in building the table"
)]
#[case::table_from_zero("1392", "for end in 1..", "for end in 0..", "loop at 0")]
#[case::start_too_small(
    "28",
    "end + 1 - matched",
    "end.wrapping_sub(needle.len())",
    "one too small"
)]
#[case::restart(
    "3036",
    "one.\n            matched = table[matched - 1]",
    "one.\n            matched = 0",
    "after a whole match"
)]
#[case::exactly_k("3008", "k as usize)", "k as usize - 1)", "exactly k")]
#[case::automaton(
    "1397",
    "while border",
    "if border",
    "`while` is needed in building the table"
)]
#[case::border_of_zero("459", "border > 0 && s", "s", "border is above 0")]
#[case::largest_entry("459", ".last()", ".iter().max()", "largest table entry")]
#[case::no_extra_copy(
    "686",
    "a.len() + b.len())",
    "b.len().div_ceil(a.len()) * a.len())",
    "as long as b"
)]
#[case::no_length_test(
    "796",
    "s.len() != goal.len()",
    "goal.is_empty()",
    "comparing the lengths"
)]
#[ignore = "a long sweep"]
fn is_caught_and_named(
    #[case] problem: &str,
    #[case] from: &str,
    #[case] to: &str,
    #[case] name: &str,
) {
    let report = judge(problem, &patched(&export(problem), from, to));
    assert_contains(
        report["diagnosis"].as_str().unwrap_or(&report.to_string()),
        name,
    );
}

#[rstest]
#[case::byte_table("459", "table[end] = border;", "table[end] = border as u8 as usize;")]
#[case::byte_table_28("28", "table[end] = border;", "table[end] = border.min(255);")]
#[case::sixteen_bit_table("1392", "table[end] = border;", "table[end] = border as u16 as usize;")]
#[case::few_repeats(
    "459",
    "border > 0 && s",
    "(2..400).any(|k| s.len() / period.max(1) % k == 0) && s"
)]
#[case::few_fallbacks(
    "28",
    "while matched > 0 && *character != needle[matched] {",
    "for _ in 0..20 { if matched == 0 || *character == needle[matched] { break; }"
)]
#[case::few_fallbacks_214(
    "214",
    "while border > 0 && pattern[end] != pattern[border] {",
    "for _ in 0..20 { if border == 0 || pattern[end] == pattern[border] { break; }"
)]
#[case::short_of_the_limit("214", "let table =", "assert!(s.len() < 50_000); let table =")]
#[ignore = "a long sweep"]
fn is_caught_beyond_the_short_cases(#[case] problem: &str, #[case] from: &str, #[case] to: &str) {
    let report = judge(problem, &patched(&export(problem), from, to));
    assert!(report["input"][0].as_str().unwrap().len() > 20, "{report}");
    assert_eq!(report["diagnosis"], Value::Null);
}

#[rstest]
#[ignore = "a long sweep"]
fn an_unverified_hash_is_caught(
    #[values("28", "459", "214", "1392")] problem: &str,
    #[values(
        "s.iter().fold(0, |h, &c| (h * 131 + c as u64) % 1_000_000_007)",
        "s.iter().rev().fold(0, |h, &c| (h * 293 + (c - 96) as u64) % 998_244_353)",
        "s.iter().fold(0, |h: u64, &c| h.wrapping_mul(1_000_000_007).wrapping_add(c as u64))"
    )]
    hash: &str,
) {
    let function = match problem {
        "28" => "str_str(a: String, b: String) -> i32 {
            a.as_bytes().windows(b.len()).position(|w| same(w, b.as_bytes())).map_or(-1, |at| at as i32) }",
        "459" => "repeated_substring_pattern(s: String) -> bool { let (s, n) = (s.as_bytes(), s.len());
            (1..n).any(|p| n % p == 0 && same(&s[p..], &s[..n - p])) }",
        "214" => "shortest_palindrome(s: String) -> String { let r: String = s.chars().rev().collect();
            let k = (0..=s.len()).find(|&k| same(&s.as_bytes()[..s.len() - k], &r.as_bytes()[k..]));
            r[..k.unwrap()].to_string() + &s }",
        _ => "longest_prefix(s: String) -> String { let (b, n) = (s.as_bytes(), s.len());
            s[..(0..n).rfind(|&k| same(&b[..k], &b[n - k..])).unwrap()].into() }",
    };
    // Hashing each piece afresh is slow, so only the lengths that can collide are hashed.
    let source = format!(
        "fn {function}\nfn hash(s: &[u8]) -> u64 {{ {hash} }}
         fn same(a: &[u8], b: &[u8]) -> bool {{
             if a.len() < 100 || a.len().is_power_of_two() {{ hash(a) == hash(b) }} else {{ a == b }} }}"
    );
    assert_contains(&judge(problem, &source)["diagnosis"].to_string(), "hash");
}

const ONE_LOOP: &str = "def table(p):\n  t, j = [0] * len(p), 0\n  for i in range(1, len(p)):\n    while j and p[i] != p[j]: j = t[j - 1]\n    j += p[i] == p[j]\n    t[i] = j\n  return t\n";

#[rstest]
#[case::written_on_a_match(
    "28",
    "def strStr(s, p):\n  t, j = [0] * len(p), 0\n  for i in range(1, len(p)):\n    if j and p[i] != p[j]: j = t[j - 1]\n    if p[i] == p[j]: j += 1; t[i] = j\n  j = 0\nSEARCH",
    "only on a match"
)]
#[case::not_reset(
    "28",
    "def strStr(s, p):\n  t, j = [0] * len(p), 0\n  for i in range(1, len(p)):\n    while j and p[i] != p[j]: j = t[j - 1]\n    j += p[i] == p[j]\n    t[i] = j\nSEARCH",
    "back to 0 before the search"
)]
#[case::no_separator(
    "28",
    "TABLEdef strStr(s, p):\n  t = table(p + s)\n  return t.index(len(p)) + 1 - 2 * len(p) if len(p) in t else -1",
    "no separator"
)]
#[case::two_blocks(
    "459",
    "def repeatedSubstringPattern(s): return any(s[:k] == s[k:2 * k] for k in range(1, len(s) // 2 + 1))",
    "first two blocks"
)]
#[case::goal_doubled(
    "796",
    "def rotateString(s, goal): return s in goal + goal",
    "comparing the lengths"
)]
#[case::length_underflows(
    "214",
    "TABLEdef shortestPalindrome(s): return s and s[::-1][:len(s) - table(s + s[::-1])[-1]] + s",
    "no separator"
)]
#[case::steps_as_text(
    "3036",
    "def countMatchingSubarrays(n, p):\n  s, p = ''.join(str((b > a) - (b < a)) for a, b in zip(n, n[1:])), ''.join(map(str, p))\n  return sum(s.startswith(p, i) for i in range(len(s)))",
    "into text"
)]
#[case::longest_border_only(
    "3031",
    "TABLEdef minimumTimeToInitialState(s, k):\n  rest = len(s) - table(s)[-1]\n  return -(-len(s) // k) if rest % k else rest // k",
    "only the longest"
)]
#[case::no_separator_before_a_value(
    "572",
    "def w(t): return f'{t.val},{w(t.left)}{w(t.right)}' if t else '#,'\ndef isSubtree(a, b): return w(b) in w(a)",
    "no separator before a value"
)]
#[ignore = "needs Python"]
fn is_named_as_people_write_it(#[case] problem: &str, #[case] shape: &str, #[case] name: &str) {
    let search = "  for i, c in enumerate(s):\n    while j and c != p[j]: j = t[j - 1]\n    j += c == p[j]\n    if j == len(p): return i + 1 - j\n  return -1";
    let (report, _) = judge_file(
        problem,
        "a.py",
        shape.replace("TABLE", ONE_LOOP).replace("SEARCH", search),
        &[],
    );
    let diagnosis = report["diagnosis"].to_string();
    assert!(
        diagnosis.contains(name) && !diagnosis.contains("also behaves"),
        "{report}"
    );
}
