//! The search for a repair, and each stage of validation.

use kmp_messages::id;
use kmp_problems::Case;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{
    after_testing, assert_contains, function, kmp, kmp_with, patched, problem, suite,
};
use super::quickjs;
use super::scripted::{Behaviour, Scripted, ScriptedHost, answers, says};
use crate::run::test_suite::TestSuite;
use crate::{BuildProfile, NoRepair, Repair, repair};

fn search(
    host: &ScriptedHost,
    suite: TestSuite,
    source: &str,
    line: Option<usize>,
) -> Result<Repair, NoRepair> {
    after_testing(host, suite, source, async |solution, program, failure| {
        let failure = failure.expect("the solution is wrong");
        repair::search(suite, solution, Some(program), source, &failure, line)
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
        ["One small", "Two small"][bugs.len() - 1],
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
fn with_no_repair_it_says_what_the_wrong_answers_share() {
    let none = repaired(
        796,
        &function("rotateString(s, goal)", "return s === goal;"),
        None,
    )
    .unwrap_err();
    assert_eq!(none.kind, "not-found");
    assert_contains(
        &none.text,
        "it misses a match: it never reports a false one",
    );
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
#[case::passes_every_stage(TABLE_AND_A_BUG, Flaw::None, Ok(()))]
#[case::bypasses_the_table(TABLE_AND_A_BUG, Flaw::Quadratic, Err(false))]
#[case::is_as_slow_as_the_original(TABLE_AND_A_BUG, Flaw::AllQuadratic, Ok(()))]
#[case::has_no_table_to_bypass(A_BUG, Flaw::Quadratic, Ok(()))]
#[case::fails_regression(A_BUG, Flaw::RareCase, Err(false))]
#[case::fails_the_full_run(A_BUG, Flaw::LongCase, Err(false))]
#[case::is_right_but_too_slow(A_BUG, Flaw::SlowOnALongCase, Err(true))]
#[case::does_not_build_alone(A_BUG, Flaw::CompileError, Err(false))]
fn a_mutant_is_a_repair_only_after_every_stage(
    #[case] source: &str,
    #[case] flaw: Flaw,
    #[case] has_slow_fix: Result<(), bool>,
) {
    let long = problem(28).case(&["a".repeat(999).into(), "b".into()], id::group_own_cases);
    let cases = &[suite(28).cases, &[long]].concat();
    let found = search(
        &host_with(flaw),
        TestSuite { cases, ..suite(28) },
        source,
        None,
    );
    let found = found.map(|repair| assert!(repair.source.ends_with("return 101; }"), "{repair:?}"));
    assert_eq!(found.map_err(|none| none.has_slow_fix), has_slow_fix);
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
            let is_fixed = file.text().contains("return 101;");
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
    let found = search(&host, TestSuite { cases, ..suite(28) }, A_BUG, None);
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
