//! Each mutation operator, on a KMP with the bug that it is there for.

use kmp_code::Kind;
use kmp_code::mutate::{self, Mutation};
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{function, kmp, kmp_with};
use crate::languages;

fn mutations(source: &str) -> Vec<Mutation> {
    let file = languages::named("js").unwrap().parse(source);
    mutate::mutations(file.all(Kind::Function).next().unwrap())
}

/// The kind of bug of the mutation that makes the one into the other, apart from spaces.
fn bug(wrong: &str, right: &str) -> Option<String> {
    let squeezed = |source: &str| source.split_whitespace().collect::<String>();
    let mut all = mutations(wrong).into_iter();
    let fix = all.find(|mutation| squeezed(&mutation.apply(wrong)) == squeezed(right));
    fix.map(|fix| fix.bug.kind("bug_"))
}

#[rstest]
#[case::if_for_while("while (j", "if (j", "if-for-a-loop")]
#[case::while_for_if("if (p[i] ===", "while (p[i] ===", "loop-for-an-if")]
#[case::neighbouring_comparison("i < t.length", "i <= t.length", "neighbouring-comparison")]
#[case::connective("j > 0 &&", "j > 0 ||", "connective")]
#[case::opposite("t[i] !== p[j]", "t[i] === p[j]", "opposite")]
#[case::operator("i + 1 - j", "i + 1 + j", "operator")]
#[case::one_too_many("lps[j - 1]", "lps[j]", "one-too-many")]
#[case::one_too_few("let i = 1", "let i = 0", "one-too-few")]
#[case::term_too_many("i + 1 - j", "i + 1 - j + p.length", "extra-term")]
#[case::term_left_out("i + 1 - j", "i + 1", "missing-term")]
#[case::number_for_a_variable("i + 1 - j", "i + 1 - 1", "number-for-a-variable")]
#[case::wrong_variable("t[i] === p[j]", "t[i] === p[i]", "variable")]
#[case::wrong_string("j === p.length", "j === t.length", "variable")]
#[case::entry_for_its_index("while (j > 0", "while (lps[j - 1] > 0", "entry-for-its-index")]
#[case::exchanged("t[i] === p[j]", "t[j] === p[i]", "exchanged")]
#[case::reset_for_a_fallback("j = lps[j - 1]", "j = 0", "value")]
#[case::step_for_a_fallback("k = lps[k - 1]", "k--", "value")]
#[case::statement_too_many("lps[i] = k;", "lps[i] = k;\n        k = 0;", "extra-statement")]
#[case::order(
    "if (p[i] === p[k]) k++;\n        lps[i] = k;",
    "lps[i] = k;\n        if (p[i] === p[k]) k++;",
    "order"
)]
#[case::entry_left_out("\n        lps[i] = k;", "", "unwritten-entry")]
#[case::guard_left_out("j > 0 && ", "", "missing-guard")]
#[case::test_too_many("j === p.length", "j === p.length && i > 0", "extra-test")]
#[case::own_fix_of_the_language(".fill(0)", "", "undefined-entries")]
fn kmp_with_one_bug_has_the_mutant_that_undoes_it(
    #[case] right: &str,
    #[case] wrong: &str,
    #[case] kind: &str,
) {
    assert_eq!(bug(&kmp_with(right, wrong), &kmp()).as_deref(), Some(kind));
}

#[rstest]
#[case::branch("if (n) g(); if (m) h();", "if (n) g(); else if (m) h();", "branch")]
#[case::rounding("return Math.floor(n / m);", "return Math.ceil(n / m);", "rounding")]
#[case::step_order("return s[n++];", "return s[++n];", "step-order")]
#[case::block(
    "for (;;) { if (n) { g(); h(); } }",
    "for (;;) { if (n) { g(); } h(); }",
    "block"
)]
#[case::missing_break(
    "for (const c of s) {\n if (c) {\n n = 1;\n }\n}",
    "for (const c of s) { if (c) { n = 1; break; } }",
    "missing-break"
)]
#[case::early_return(
    "let n = s.length;\nif (n > 2) return 3;\nreturn -1;",
    "if (s.length == 0) { return 0; } let n = s.length; if (n > 2) return 3; return -1;",
    "missing-guard"
)]
#[case::uncapped_z(
    "if (n <= m) s[n] = s[n - k];",
    "if (n <= m) s[n] = Math.min(m - n + 1, s[n - k]);",
    "past-the-window"
)]
#[case::uncapped_z_after_else(
    "if (n >= m) k = 0; else s[n] = s[n - k];",
    "if (n >= m) k = 0; else s[n] = Math.min(m - n, s[n - k]);",
    "past-the-window"
)]
#[case::in_two_places(
    "while (n) n = s[n];\nwhile (m) m = s[m];",
    "while (n) n = s[n - 1]; while (m) m = s[m - 1];",
    "one-too-many"
)]
fn so_has_other_code(#[case] wrong: &str, #[case] right: &str, #[case] kind: &str) {
    let [wrong, right] = [wrong, right].map(|body| function("f(s, n, m)", body));
    assert_eq!(bug(&wrong, &right).as_deref(), Some(kind));
}

#[test]
fn the_likeliest_come_first_and_no_two_are_equal() {
    let all = mutations(&kmp());
    assert!(all.is_sorted_by_key(|mutation| mutation.priority));
    let texts: std::collections::HashSet<_> =
        all.iter().map(|mutation| mutation.apply(&kmp())).collect();
    assert_eq!((texts.len(), texts.contains(&kmp())), (all.len(), false));
}

#[test]
fn a_file_that_is_too_long_has_none() {
    assert!(mutations(&function("f(n)", &"n = n + 1;\n".repeat(999))).is_empty());
}
