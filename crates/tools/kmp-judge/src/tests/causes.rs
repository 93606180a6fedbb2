//! Each detector on real JavaScript: where it speaks, and where it must stay silent.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{
    SEARCH, TABLE, after_testing, assert_contains, function, kmp, kmp_with, patched, suite,
};
use super::quickjs;
use crate::cause::{self, Explanation};

/// A solution that passes the short cases is taken to be too slow.
fn explained(problem: u32, source: &str) -> Explanation {
    let suite = suite(problem);
    after_testing(
        &quickjs::host(),
        suite,
        source,
        async |solution, program, failure| {
            cause::explain(suite, solution, program, failure.as_ref())
                .await
                .unwrap()
                .explanation
        },
    )
}

/// The helper takes lines 2 to 5.
fn subtree(from: &str, to: &str) -> String {
    let body = "\
function same(x, y) {
    if (!x || !y) return x === y;
    return x.val === y.val && same(x.left, y.left) && same(x.right, y.right);
}
if (!root) return false;
return same(root, sub) || isSubtree(root.left, sub) || isSubtree(root.right, sub);";
    patched(&function("isSubtree(root, sub)", body), from, to)
}

/// `test` is on line 3.
fn searching(test: &str) -> String {
    let test = test.replace(
        "CHILDREN",
        "isSubtree(root.left, sub.left) && isSubtree(root.right, sub.right)",
    );
    let body = format!(
        "if (!root || !sub) return root === sub;\n{test}\nreturn isSubtree(root.left, sub) || isSubtree(root.right, sub);"
    );
    function("isSubtree(root, sub)", &body)
}

fn serialised(node: &str, search: &str) -> String {
    let body =
        format!("function flat(node) {{\n    return node ? {node} : '.';\n}}\nreturn {search};");
    function("isSubtree(root, sub)", &body)
}

fn keyed(key: &str) -> String {
    let body = format!(
        "\
const seen = [];
function key(node) {{
    if (!node) return '';
    const text = {key};
    seen.push(text);
    return text;
}}
key(root);
return [...seen].includes(key(sub));"
    );
    function("isSubtree(root, sub)", &body)
}

fn brute_force(from: &str, to: &str) -> String {
    let body = "\
for (let start = 0; start + p.length <= t.length; start++) {
    let j = 0;
    while (j < p.length && t[start + j] === p[j]) j++;
    if (j === p.length) return start;
}
return -1;";
    patched(&function("strStr(t, p)", body), from, to)
}

fn palindrome(from: &str, to: &str) -> String {
    let body = "\
let kept = 0;
for (let size = 1; size <= s.length; size++) {
    const head = s.slice(0, size);
    if (head === [...head].reverse().join('')) kept = size;
    else if (false) break;
}
return [...s.slice(kept)].reverse().join('') + s;";
    patched(&function("shortestPalindrome(s)", body), from, to)
}

fn blocks(from: &str, to: &str) -> String {
    let body = "\
for (let size = 1; 2 * size <= s.length; size++) {
    let same = s.length % size === 0;
    for (let i = size; i < s.length; i++) same = same && s[i] === s[i - size];
    if (same) return true;
}
return false;";
    patched(&function("repeatedSubstringPattern(s)", body), from, to)
}

fn indices(from: &str, to: &str) -> String {
    let body = "\
const xs = [], ys = [];
for (let i = 0; i < s.length; i++) if (s.startsWith(a, i)) xs.push(i);
for (const match of s.matchAll(new RegExp(`(?=${b})`, 'g'))) ys.push(match.index);
return xs.filter((x) => ys.some((y) => Math.abs(x - y) <= k));";
    patched(&function("beautifulIndices(s, a, b, k)", body), from, to)
}

fn with_a_helper(from: &str, to: &str) -> String {
    let body = "\
function find(text, pattern) {
    const start = text.indexOf(pattern);
    if (start >= 0) return start;
    return -1;
}
return find(t, p);";
    patched(&function("strStr(t, p)", body), from, to)
}

#[rstest]
#[case::table(
    28,
    kmp_with("k = lps[k - 1]", "k--"),
    "table",
    6,
    "`lps[4]` is 2 and should be 0. Line 6 wrote it"
)]
#[case::table_entry_left_out(
    28,
    kmp_with("i < p.length", "i < p.length - 2"),
    "table",
    3,
    "The loop on line 3 did not write it"
)]
#[case::z_table(
    1392,
    function(
        "longestPrefix(s)",
        "\
const n = s.length, z = new Array(n).fill(0);
for (let i = 1, lo = 0, hi = 0; i < n; i++) {
    z[i] = i < hi ? z[i - lo] : 0;
    while (i + z[i] < n && s[z[i]] === s[i + z[i]]) z[i]++;
    if (i + z[i] > hi) { lo = i; hi = i + z[i]; }
}
for (let i = 1; i < n; i++) if (z[i] === n - i) return s.slice(i);
return '';"
    ),
    "table",
    4,
    "`z["
)]
#[case::not_compared_again(
    28,
    kmp_with(
        "while (j > 0 && t[i] !== p[j]) j = lps[j - 1];\n        if",
        "if (t[i] !== p[j]) j = 0;\n        else if"
    ),
    "invariant",
    10,
    "After `aa`, `j` is 0, but the longest prefix of `ab` that ends here has length 1. It was set on line 10 after a mismatch, and that `a` was not compared again"
)]
#[case::fell_back_too_far(
    28,
    kmp_with("j = lps[j - 1]", "j = 0"),
    "invariant",
    10,
    "Line 10 fell back too far, to 0"
)]
#[case::stayed(
    28,
    kmp_with("while (j", "if (j"),
    "invariant",
    10,
    "did not fall back when `b` then failed to match"
)]
#[case::wrong_from_the_start(
    28,
    kmp_with("let j = 0", "let j = lps[p.length - 1]"),
    "invariant",
    8,
    "Before any character is read, `j` is 2, but nothing has matched"
)]
#[case::wrong_result(
    572,
    subtree(" && same(x.left, y.left)", ""),
    "call",
    4,
    "returned true on line 4, but their left children differ"
)]
#[case::no_result(
    28,
    with_a_helper("        return -1;\n", ""),
    "call",
    2,
    "returned nothing"
)]
#[case::serialised_alike(
    572,
    keyed("`(${key(node.left)}${key(node.right)}${node.val})`"),
    "call",
    7,
    "which are different trees"
)]
#[case::serialised_inside(
    572,
    serialised(
        "`${flat(node.left)}[${node.val}]${flat(node.right)}`",
        "flat(root).includes(flat(sub))"
    ),
    "call",
    2,
    "The second occurs in the first"
)]
#[case::value(
    3008,
    indices("`(?=${b})`", "b"),
    "value",
    4,
    "the starts of b in s are"
)]
#[case::bounds(
    28,
    kmp_with("let j = 0;", "let j = 0, last = t.length;\n    t[last].length;"),
    "bounds",
    9,
    "has the index 1, but `t` has length 1. `last` was set to 1 on line 8"
)]
#[case::below_the_bounds(
    28,
    kmp_with("let j = 0;", "let j = 0; t[j - 1].length;"),
    "bounds",
    8,
    "has the index -1"
)]
#[case::endless_loop(
    28,
    kmp_with("j = lps[j - 1]", "j = lps[j]"),
    "endless-loop",
    10,
    "The loop on line 10 never ends once `j` is 1"
)]
#[case::untried(
    28,
    brute_force("<= t.length", "< t.length"),
    "untried",
    2,
    "The test on line 5 is never reached"
)]
#[case::untried_after_a_loop_that_fills_a_table(
    3031,
    function(
        "minimumTimeToInitialState(word, k)",
        "\
const n = word.length, z = new Array(n).fill(0);
for (let i = 1, lo = 0, hi = 0; i < n; i++) {
    if (i < hi) z[i] = Math.min(hi - i, z[i - lo]);
    while (i + z[i] < n && word[z[i]] === word[i + z[i]]) z[i]++;
    if (i + z[i] > hi) { lo = i; hi = i + z[i]; }
}
for (let i = k; i < n - 1; i += k)
    if (z[i] === n - i) return i / k;
return Math.ceil(n / k);"
    ),
    "untried",
    8,
    "line 9 is never reached"
)]
#[case::untried_for_a_break(
    214,
    palindrome("(false)", "(kept > 1)"),
    "untried",
    6,
    "The `break` on line 6 comes first"
)]
#[case::only_the_first(
    686,
    function(
        "repeatedStringMatch(a, b)",
        "\
const start = a.indexOf(b[0]);
const copies = Math.ceil((start + b.length) / a.length);
return start >= 0 && a.repeat(copies).startsWith(b, start) ? copies : -1;"
    ),
    "untried",
    2,
    "tries `start` = 0, but never"
)]
#[case::untried_subtree(
    572,
    subtree(" || isSubtree(root.right, sub)", ""),
    "untried",
    7,
    "`same` is never called on the subtree at root.right"
)]
#[case::rejected(
    796,
    function(
        "rotateString(s, goal)",
        "\
for (let cut = 0; cut < s.length; cut++) {
    const turned = s.slice(cut) + [...s.slice(0, cut)].reverse().join('');
    if (turned === goal) return true;
}
return false;"
    ),
    "rejected",
    4,
    "`turned === goal` on line 4 is false. There, `turned` is"
)]
#[case::unread(
    459,
    blocks("i < s.length;", "i < s.length - 1;"),
    "unread",
    2,
    "It never reads s[1]"
)]
#[case::state(28, "const starts = [];\n".to_string() + &function("strStr(t, p)", "starts.push(t.indexOf(p));\nreturn starts[0];"), "state", 1, "`starts` is kept from one case to the next")]
#[case::hot_line(28, brute_force("j++", "j++"), "hot-line", 4, "Line 4 runs 1")]
#[case::hot_slice(
    1392,
    function(
        "longestPrefix(s)",
        "\
for (let k = s.length - 1; k > 0; k--) if (s.slice(0, k) === s.slice(-k)) return s.slice(0, k);
return '';"
    ),
    "hot-line",
    2,
    "times as many elements"
)]
#[case::hot_call(
    572,
    subtree("same", "same"),
    "hot-line",
    2,
    "`same` on line 2 is called"
)]
#[case::hot_beside_a_linear_search(
    28,
    kmp_with(
        "let j = 0;",
        "let j = 0; for (const a of t) for (const b of t) j *= 1;"
    ),
    "hot-line",
    8,
    "The loops that compare characters are linear"
)]
#[case::hot_library_call(
    459,
    function(
        "repeatedSubstringPattern(s)",
        "\
for (let size = 1; 2 * size <= s.length; size++) {
    const block = s.slice(0, size);
    if (s.split(block).join('') === '') return true;
}
return false;"
    ),
    "hot-line",
    4,
    "`split` on line 4 is given"
)]
#[case::left_over(
    28,
    kmp_with("let j = 0;", "").replace('k', "j").replace(", j = 0;", ";").replace("const lps", "let j = 0, lps"),
    "invariant",
    9,
    "The loop on line 9 does not reset it, so it still holds what line 5 wrote in an earlier loop"
)]
#[case::written_in_a_condition(
    28,
    patched(&kmp_with("j = lps[j - 1]", "j = 0"), "if (t[i] === p[j]) j++;\n        if (j ===", "if (t[i] === p[j] && ++j ==="),
    "invariant",
    10,
    "After `aaa`, `j` is 1, but"
)]
#[case::compared_again(
    28,
    kmp_with(
        "while (j > 0 && t[i] !== p[j]) j = lps[j - 1];\n        if",
        "if (t[i] !== p[j]) j = t[i] === p[0] ? 1 : 0;\n        else if"
    ),
    "invariant",
    10,
    "It was set on line 10."
)]
#[case::searches_where_it_should_compare(
    572,
    searching("if (root.val === sub.val) return CHILDREN;"),
    "call",
    3,
    "the children of the first tree are never searched"
)]
#[case::finds_where_it_should_compare(
    572,
    searching("if (root.val === sub.val && CHILDREN) return true;"),
    "call",
    3,
    "though those trees differ"
)]
#[case::answer_of_a_formula(
    459,
    function("repeatedSubstringPattern(p)", &format!("{TABLE}const k = lps[p.length - 1];\nreturn k > 0 && p.length % k === 0;")),
    "answer",
    9,
    "Line 9 returns false. That is because `p.length % k === 0` is false. There, `p.length` is 3 and `k` is 2."
)]
#[case::answer_of_a_branch(
    686,
    function(
        "repeatedStringMatch(a, b)",
        "\
const least = Math.ceil(b.length / a.length);
if (least > 1 && a.length > 2)
    return 0;
return [least, least + 1].find((n) => a.repeat(n).includes(b)) ?? -1;"
    ),
    "answer",
    4,
    "on line 4, and none of the"
)]
#[case::answer_after_an_idle_loop(
    459,
    function(
        "repeatedSubstringPattern(s)",
        "for (let k = 1; k < s.length / 2; k++)\n    if ((s + s).substr(k, s.length) === s + '!') return true;\nreturn false;"
    ),
    "answer",
    2,
    "The loop on line 2 never runs its body, since `k < s.length / 2` is false from the start."
)]
#[case::answer_from_a_variable_of_a_loop(
    1392,
    function(
        "longestPrefix(s)",
        "let best = 0;\nfor (const c of s)\n    best += 1;\nreturn s.slice(0, best);"
    ),
    "answer",
    4,
    "`best` was last set on line 4, by `best += 1`."
)]
#[case::comparison_that_stops_early(
    572,
    subtree("if (!x || !y) return x === y;", "if (!x || !y) return !y;"),
    "call",
    3,
    "null)` returned true on line 3"
)]
#[case::no_answer(
    28,
    function(
        "strStr(t, p)",
        "const start = t.indexOf(p);\nif (start >= 0) return start;"
    ),
    "answer",
    3,
    "`strStr` ends after line 3 without returning a value"
)]
fn a_detector_finds_its_cause(
    #[case] problem: u32,
    #[case] source: String,
    #[case] kind: &str,
    #[case] line: usize,
    #[case] says: &str,
) {
    let explanation = explained(problem, &source);
    let text = explanation.text();
    let cause = explanation.cause.expect("there is a cause");
    assert_eq!((cause.kind, cause.line), (kind, line), "{text}");
    assert_contains(&text, says);
}

/// Each is like a case above, but its bug is not what that detector would say. So none may speak.
#[rstest]
#[case::table_that_the_right_one_does_not_cure(1392, function("longestPrefix(p)", &(patched(TABLE, "lps[i] = k", "lps[i] = i === 3 ? 0 : k") + "return p[0];")))]
#[case::invariant_of_a_subsequence(
    28,
    function(
        "strStr(t, p)",
        "\
let j = 0;
for (let i = 0; i < t.length && j < p.length; i++) if (t[i] === p[j]) j++;
return j < p.length ? -1 : t.indexOf(p) + (t.length > 3 && t.includes(p) ? 1 : 0);"
    )
)]
#[case::call_whose_result_is_misused(
    28,
    with_a_helper("return find(t, p);", "return find(t, p) + (t.length > 3 ? 1 : 0);")
)]
#[case::serializer_that_does_not_decide(
    572,
    serialised(
        "`(${flat(node.left)}[${node.val}]${flat(node.right)})`",
        "flat(root).startsWith(flat(sub))"
    )
)]
#[case::value_that_is_right(3008, indices("<= k", "< k"))]
#[case::bounds_in_a_crash_of_another_kind(28, kmp_with("let j = 0;", "let j = 0; t[j].missing();"))]
#[case::endless_loop_that_never_repeats(
    28,
    kmp_with("let j = 0;", "let j = 0; for (let n = 0; ; ) n++;")
)]
#[case::untried_or_rejected_though_it_is_accepted(
    214,
    palindrome("s.slice(kept)", "s.slice(kept - (kept > 3 ? 1 : 0))")
)]
#[case::untried_subtree_that_is_compared(
    572,
    subtree("same(root, sub) ||", "(same(root, sub) && !sub.left) ||")
)]
#[case::unread_though_a_library_reads_it(
    459,
    function(
        "repeatedSubstringPattern(s)",
        "for (let i = 0; i < 1; i++) if (s[i] === 'z') return false;\nreturn s.includes('a');"
    )
)]
#[case::state_that_is_reset(28, "let start = 0, calls = [0];\nconst count = () => calls[0]++;\n".to_string() + &function("strStr(t, p)", "start = t.indexOf(p);\nreturn eval('count()') > 5 ? 99 : start;"))]
#[case::hot_line_of_a_linear_solution(28, kmp())]
fn a_detector_stays_silent(#[case] problem: u32, #[case] source: String) {
    let explanation = explained(problem, &source);
    let kind = explanation.cause.as_ref().map(|cause| cause.kind);
    assert!(matches!(kind, None | Some("answer")), "{explanation:?}");
}

#[rstest]
#[case::table_and_search(28, kmp_with("i + 1 - j", "i + 1 - j + (i > 2 ? 1 : 0)"), &["`lps` is the right table for", "In the loop on line 9, `j` follows"])]
#[case::table_alone(459, function("repeatedSubstringPattern(p)", &format!("{TABLE}const k = lps[p.length - 1];\nreturn k > 0 && p.length % k === 0;")), &["`lps` is the right table for"])]
#[case::no_test_of_lengths(796, function("rotateString(s, p)", &["const t = s + s;\n", TABLE, &SEARCH.replace("i + 1 - j", "true").replace("-1;", "false;")].concat()), &["`lps` is the right table for", "In the loop on line 10"])]
#[case::helper(28, with_a_helper("return find(t, p);", "return find(t, p) + (t.length > 3 ? 1 : 0);"), &["`find` gave the right result"])]
#[case::not_a_table_that_stops_short(1392, function("longestPrefix(p)", &(TABLE.replace("new Array(p.length).fill(0)", "[0]").replace("< p.length", "< p.length - 1") + "return p.slice(0, lps.at(-1));")), &[])]
fn right_code_is_called_right(
    #[case] problem: u32,
    #[case] source: String,
    #[case] sentences: &[&str],
) {
    let right = explained(problem, &source).right;
    assert_eq!(right.len(), sentences.len(), "{right:?}");
    for (sentence, beginning) in right.iter().zip(sentences) {
        assert_contains(sentence, beginning);
    }
}
