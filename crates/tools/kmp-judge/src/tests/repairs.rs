//! The search for a repair, and each stage of validation.

use kmp_messages::id;
use kmp_problems::Case;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{
    TABLE, after_testing, assert_contains, function, kmp, kmp_with, patched, problem, suite,
};
use super::quickjs;
use super::scripted::{Behaviour, Scripted, ScriptedHost, answers, says};
use crate::repair::{Leads, method};
use crate::run::test_suite::TestSuite;
use crate::{BuildProfile, NoRepair, Repair, Speed, cause, languages, repair};

fn search(
    host: &ScriptedHost,
    suite: TestSuite,
    source: &str,
    line: Option<usize>,
) -> Result<Repair, NoRepair> {
    after_testing(host, suite, source, async |solution, program, failure| {
        let failure = failure.expect("the solution is wrong");
        let leads = Leads {
            line,
            ..Leads::default()
        };
        repair::search(suite, solution, Some(program), source, &failure, leads)
            .await
            .unwrap()
    })
}

/// A thousand of the short cases, which is quicker than all of them.
fn sample(number: u32) -> Vec<Case> {
    suite(number).sample(1000).into_iter().cloned().collect()
}

fn repaired(number: u32, source: &str, line: Option<usize>) -> Result<Repair, NoRepair> {
    let cases = &sample(number);
    search(
        &quickjs::host(),
        TestSuite {
            cases,
            ..suite(number)
        },
        source,
        line,
    )
}

fn lines(repair: &Repair) -> Vec<usize> {
    repair.bugs.iter().map(|&(line, _)| line).collect()
}

#[rstest]
#[case::wrong_answer(kmp_with("while (j", "if (j"), &[10])]
#[case::in_both_loops(kmp().replace("while (", "if ("), &[4, 10])]
fn a_repair_undoes_the_bug(#[case] wrong: String, #[case] buggy_lines: &[usize]) {
    let repair = repaired(28, &wrong, Some(10)).unwrap();
    assert_eq!((&repair.source, &lines(&repair)[..]), (&kmp(), buggy_lines));
}

/// It has few mutants, so that a long search is quick.
const SHORT_SEARCH: &str = "\
for (let i = 0; i < t.length; i += 1)
    if (t.startsWith(p, i))
        return i;
return -1;";

#[rstest]
#[case::endless_loop(&[("i += 1", "i += 0")], &[2])]
#[case::two_bugs(&[("i = 0", "i = 1"), ("return -1", "return 0")], &[2, 5])]
#[case::two_bugs_in_one_case(&[("i = 0", "i = 1"), ("return i", "return i + 1")], &[2, 4])]
fn a_short_search_is_repaired(#[case] bugs: &[(&str, &str)], #[case] buggy_lines: &[usize]) {
    let right = function("strStr(t, p)", SHORT_SEARCH);
    let wrong = bugs.iter().fold(right.clone(), |source, (from, to)| {
        patched(&source, from, to)
    });
    let repair = repaired(28, &wrong, None).unwrap();
    assert_eq!(lines(&repair), buggy_lines);
    assert_contains(
        &repair.summary(),
        ["A small change", "has one more"][bugs.len() - 1],
    );
    assert_eq!(repair.source.replace(' ', ""), right.replace(' ', ""));
}

#[rstest]
#[case::first(2)]
#[case::second(3)]
fn of_two_repairs_the_one_at_the_cause_is_chosen(#[case] line: usize) {
    let body = "const start = t.indexOf(p) + 2;\nreturn start - 1;";
    let repair = repaired(28, &function("strStr(t, p)", body), Some(line));
    assert_eq!(lines(&repair.unwrap()), [line]);
}

#[test]
fn the_users_own_tests_stay_in_the_repaired_file() {
    const TEST: &str = "console.log(strStr('ab', 'b'));\n";
    let repair = repaired(28, &(kmp_with("while (j", "if (j") + TEST), None);
    assert_eq!(repair.unwrap().source, kmp() + TEST);
}

#[test]
fn three_known_mistakes_are_repaired_and_told_one_at_a_time() {
    let wrong = kmp_with("i + 1 - j", "i - j")
        .replace("while (", "if (")
        .replace(" - 1]", "]");
    let repair = repaired(28, &wrong, Some(12)).unwrap();
    assert_eq!(repair.source, kmp_with("i + 1 - j", "i - j + 1"));
    assert_eq!((repair.first_lines, repair.others), (vec![12], 2));
}

#[test]
fn mistakes_that_hide_each_other_are_undone_together() {
    let shared = kmp_with("let j = 0;", "")
        .replace('k', "j")
        .replace(", j = 0;", ";");
    let wrong = shared
        .replace("const lps", "let j = 0, lps")
        .replace("while (", "if (")
        .replace(" - 1]", "]");
    let repair = repaired(28, &patched(&wrong, "i + 1 - j", "i - j"), None).unwrap();
    assert_eq!(
        (
            repair.source.matches("j = lps[j - 1]").count(),
            repair.others
        ),
        (2, 3)
    );
}

#[rstest]
#[case::the_largest_entry(
    1392,
    "longestPrefix(p)",
    "return p.slice(0, Math.max(...lps));",
    "p.slice(0, lps[p.length - 1])"
)]
#[case::only_the_longest_border(
    3031,
    "minimumTimeToInitialState(p, step)",
    "let b = lps[p.length - 1];\nif ((p.length - b) % step) b = 0;\nreturn Math.ceil((p.length - b) / step);",
    "while (b > 0 && (p.length - b) % step)"
)]
fn a_table_that_is_misread_is_repaired(
    #[case] number: u32,
    #[case] heading: &str,
    #[case] ending: &str,
    #[case] fixed: &str,
) {
    let repair = repaired(number, &function(heading, &[TABLE, ending].concat()), None);
    assert_contains(&repair.unwrap().source, fixed);
}

#[rstest]
#[case::a_term("return k > 0 && n % k === 0;", "return k > 0 && n % (n - k) === 0;")]
#[case::the_whole_test("return 2 * k >= n;", "return k > 0 && k % (n - k) == 0;")]
fn a_formula_is_built_from_the_values_in_scope(#[case] wrong: &str, #[case] right: &str) {
    let body = format!("{TABLE}const n = p.length, k = lps[n - 1];\n{wrong}")
        .replace("===", "==")
        .replace("!==", "!=");
    let source = function("repeatedSubstringPattern(p)", &body);
    let guesses = after_testing(
        &quickjs::host(),
        suite(459),
        &source,
        async |solution, program, failure| {
            let observed = cause::explain(suite(459), solution, program, failure.as_ref());
            observed.await.unwrap().formulas
        },
    );
    let changed = Vec::from_iter(guesses.iter().map(|guess| guess.apply(&source)));
    assert_contains(&changed.concat(), &right.replace("===", "=="));
}

const HASHING: &str = "\
let h = 0, wanted = 0, top = 1;
for (const c of p) { wanted = (wanted * 31 + c) % M; top = top * 31 % M; }
for (let i = 0; i < t.length; i++) {
    h = (h * 31 + t[i] - top * t[i - m]) % M;
    if (h === wanted && t.startsWith(p, i)) return i;
}";

#[rstest]
#[case::the_arithmetic("- top", "+ M - top", true)]
#[case::a_constant_test("h === wanted", "h === wanted && i === i", false)]
#[case::a_hash_that_nothing_reads("h === wanted && ", "", false)]
#[case::a_hash_that_is_bypassed("wanted &&", "wanted ||", false)]
#[case::the_opposite_test("h === wanted", "h !== wanted", false)]
#[case::a_doubled_input("t.startsWith", "(t + t).startsWith", true)]
#[case::a_variable_left_dead("top * t", "m * t", false)]
fn a_repair_keeps_the_method(#[case] from: &str, #[case] to: &str, #[case] is_kept: bool) {
    let before = function("strStr(t, p)", HASHING);
    assert_eq!(keeps_the_method(&before, from, to), is_kept);
}

#[rstest]
#[case::rounded_down("lo + hi + 1", "lo + hi", true)]
#[case::one_end_twice("lo + hi + 1", "hi + hi + 1", false)]
#[case::one_end("(lo + hi + 1) >> 1", "hi", false)]
fn a_repair_keeps_a_binary_search(#[case] from: &str, #[case] to: &str, #[case] is_kept: bool) {
    let before = function(
        "longestPrefix(s)",
        "\
let lo = 0, hi = s.length - 1;
while (lo < hi) {
    const mid = (lo + hi + 1) >> 1;
    if (s.endsWith(s.slice(0, mid))) lo = mid;
    else hi = mid - 1;
}
return s.slice(0, lo);",
    );
    assert_eq!(keeps_the_method(&before, from, to), is_kept);
}

fn keeps_the_method(before: &str, from: &str, to: &str) -> bool {
    let [before, after] = [before.into(), patched(before, from, to)]
        .map(|source| languages::named("js").unwrap().parse(source));
    method::is_kept(&before, &after)
}

const TABLE_AND_A_BUG: &str =
    "function strStr(t, p) { const lps = [0]; let j = 0; j = lps[j - 1]; return 100; }";
const A_BUG: &str = "function strStr(t, p) { return 100; }";

/// How the one mutant that is any good, `return 101`, behaves.
#[derive(Clone, Copy, PartialEq)]
enum Flaw {
    None,
    Quadratic,
    /// So is the user's own solution.
    AllQuadratic,
    /// It fails a short case that screening does not have, or a long one.
    RareCase,
    LongCase,
    SlowOnALongCase,
    /// It builds only in a batch.
    CompileError,
}

fn host_with(flaw: Flaw) -> ScriptedHost {
    let screened = suite(28).sample(240);
    let rare = suite(28)
        .sample(12_000)
        .into_iter()
        .rfind(|case| screened.iter().all(|other| other.line != case.line));
    let rare = rare.unwrap().input(&problem(28).signature);
    ScriptedHost::new(move |sources| {
        let are_fixed: Vec<bool> = sources
            .files()
            .map(|(_, file)| file.text().ends_with("return 101; }"))
            .collect();
        if flaw == Flaw::CompileError && sources.profile == BuildProfile::AsLeetCode {
            return Err("solution0.js:1: error".into());
        }
        let model = |is_fixed: bool| {
            let rare = rare.clone();
            Scripted::model(problem(28), move |input, _| {
                let (size, right) = (input[0].size(), problem(28).solve(input));
                let is_quadratic =
                    flaw == Flaw::AllQuadratic || (flaw == Flaw::Quadratic && is_fixed);
                let is_wrong = !is_fixed
                    || (flaw == Flaw::RareCase && input == rare)
                    || (flaw == Flaw::LongCase && size > 900);
                if flaw == Flaw::SlowOnALongCase && size > 900 {
                    return Behaviour::Hangs;
                }
                Behaviour::Answers {
                    value: if is_wrong { 100_usize.into() } else { right },
                    time: Default::default(),
                    steps: if is_quadratic { size * size } else { size },
                }
            })
        };
        Ok(Scripted::batch(are_fixed.into_iter().map(model).collect()))
    })
}

#[rstest]
#[case::passes_every_stage(TABLE_AND_A_BUG, Flaw::None, Some(Speed::Fine))]
#[case::bypasses_the_table(TABLE_AND_A_BUG, Flaw::Quadratic, None)]
#[case::is_as_slow_as_the_original(TABLE_AND_A_BUG, Flaw::AllQuadratic, Some(Speed::Superlinear))]
#[case::has_no_table_to_bypass(A_BUG, Flaw::Quadratic, Some(Speed::Superlinear))]
#[case::fails_regression(A_BUG, Flaw::RareCase, None)]
#[case::fails_the_full_run(A_BUG, Flaw::LongCase, None)]
#[case::is_right_but_too_slow(A_BUG, Flaw::SlowOnALongCase, Some(Speed::TooSlow))]
#[case::does_not_build_alone(A_BUG, Flaw::CompileError, None)]
fn a_mutant_is_a_repair_only_after_every_stage(
    #[case] source: &str,
    #[case] flaw: Flaw,
    #[case] speed: Option<Speed>,
) {
    let long = problem(28).case(&["a".repeat(999).into(), "b".into()], id::group_own_cases);
    let cases = &[suite(28).cases, &[long]].concat();
    let found = search(
        &host_with(flaw),
        TestSuite { cases, ..suite(28) },
        source,
        None,
    );
    let found = found
        .ok()
        .inspect(|repair| assert_contains(&repair.source, "return 101; }"));
    assert_eq!(found.map(|repair| repair.speed), speed);
}

#[rstest]
#[case::steps_show_it(true, "")]
#[case::steps_do_not(false, "skipped")]
fn a_slow_solution_is_repaired_only_if_its_steps_show_why(
    #[case] is_counted: bool,
    #[case] kind: &str,
) {
    let host = ScriptedHost::new(move |sources| {
        let model = |(_, file): (_, &kmp_code::SourceFile)| {
            let is_fixed = file.text().contains("return 41;");
            Scripted::model(problem(28), move |input, _| match input[0].size() {
                900.. if !is_fixed => Behaviour::Hangs,
                size => Behaviour::Answers {
                    value: problem(28).solve(input),
                    time: std::time::Duration::from_millis(size as u64),
                    steps: if is_counted && !is_fixed {
                        size * size
                    } else {
                        size
                    },
                },
            })
        };
        Ok(Scripted::batch(sources.files().map(model).collect()))
    });
    let case = |size| problem(28).case(&["a".repeat(size).into(), "b".into()], id::group_own_cases);
    let cases = &[1, 500, 999].map(case);
    // A greater number would be a new length, and bring more cases.
    let source = patched(A_BUG, "100", "40");
    let found = search(&host, TestSuite { cases, ..suite(28) }, &source, None);
    assert_eq!(found.err().map_or("", |none| none.kind), kind);
}

#[test]
fn a_machine_that_is_far_too_slow_is_told_that_time_ran_out() {
    let host = ScriptedHost::new(|sources| match sources.is_batch() {
        // Each start takes nine seconds, and ends with its first mutant.
        true => Ok(Scripted::new(|_| {
            vec![
                super::scripted::works(9000),
                says("load\n"),
                super::scripted::exits(),
            ]
        })),
        false => Ok(Scripted::model(problem(28), |_, _| answers(100_usize))),
    });
    assert_eq!(
        search(&host, suite(28), &kmp(), None).unwrap_err().kind,
        "out-of-time"
    );
}
