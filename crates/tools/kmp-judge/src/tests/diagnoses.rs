//! Putting a name to a failure.

use futures_lite::future::block_on;
use kmp_problems::{Mistake, PROBLEMS, WrongSolution};
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{after_testing, kmp_with, suite, whole_suite};
use super::quickjs;
use super::scripted::{Behaviour, Scripted, answers};
use crate::analyze::diagnosis::{self, Symptoms, known_mistakes};
use crate::languages;
use crate::run::test_suite::TestSuite;

#[rstest]
#[case::in_the_search(
    kmp_with("while (j", "if (j"),
    Some("`if` where `while` is needed in the search")
)]
#[case::in_the_table(
    kmp_with("while (k", "if (k"),
    Some("`if` where `while` is needed in building the table")
)]
#[case::same_answers_from_other_code(
    kmp_with("j = lps[j - 1];", "{ j = lps[j - 1]; break; }"),
    None
)]
#[case::no_known_mistake(kmp_with("i + 1 - j", "2 * i - j"), None)]
fn a_mistake_is_named_if_both_answers_and_code_fit(
    #[case] source: String,
    #[case] name: Option<&str>,
) {
    let suite = suite(28);
    let diagnosis = after_testing(
        &quickjs::host(),
        suite,
        &source,
        async |solution, program, failure| {
            let failure = failure.unwrap();
            let symptoms = Symptoms {
                suite,
                file: &solution.file,
                program,
                first_failed: failure.passed,
                first_verdict: &failure.verdict,
                shown_case: &suite.cases[failure.passed],
                shown_verdict: &failure.verdict,
            };
            diagnosis::diagnose(&symptoms).await.unwrap()
        },
    );
    let text = diagnosis.map(|diagnosis| diagnosis.text);
    let named = text
        .as_deref()
        .and_then(|text| text.strip_prefix("This behaves like ")?.split(':').next());
    assert_eq!((named, text.is_some()), (name, name.is_some()), "{text:?}");
}

/// Those of `known` that a solution which answers as `wrong` does is taken for.
fn taken_for(suite: TestSuite, wrong: &WrongSolution, known: Vec<WrongSolution>) -> Vec<Mistake> {
    let model = wrong.clone();
    let program = &Scripted::model(suite.problem, move |input, _| {
        model.answer(input).map_or(Behaviour::Hangs, answers)
    });
    let result = block_on(suite.run(program, 0)).unwrap();
    let first_failed = result.failed_at().unwrap_or_else(|| {
        panic!(
            "{}: no case catches {:?}",
            suite.problem.number, wrong.mistake
        )
    });
    let symptoms = Symptoms {
        suite,
        file: &languages::ALL[0].parse(""),
        program,
        first_failed,
        first_verdict: &result.verdict,
        shown_case: &suite.cases[first_failed],
        shown_verdict: &result.verdict,
    };
    block_on(known_mistakes::that_behave_alike(known, &symptoms)).unwrap()
}

/// Each is offered beside its neighbour in the list, which it is taken for only if no short case
/// tells them apart.
#[rstest::rstest]
#[ignore = "a long sweep"]
fn every_mistake_is_caught_and_told_from_another(#[values(0, 1)] half: usize) {
    for problem in PROBLEMS.iter().skip(half).step_by(2) {
        let (whole, known) = (whole_suite(problem.number), problem.known_mistakes());
        let allows = |case: &kmp_problems::Case| problem.allows(&case.input(&problem.signature));
        assert!(whole.cases.iter().all(allows));
        let sample = whole
            .sample(300)
            .into_iter()
            .map(|case| case.input(&problem.signature));
        let (sample, mut told_apart): (Vec<_>, _) = (sample.collect(), 0);
        for (wrong, other) in known.iter().zip(known.iter().cycle().skip(1)) {
            let mistake = wrong.mistake;
            assert_eq!(
                mistake.advice.to_string().matches(". ").count(),
                1,
                "{mistake:?}"
            );
            let differs = sample
                .iter()
                .any(|input| wrong.answer(input) != other.answer(input));
            let offered = [wrong].into_iter().chain(differs.then_some(other));
            assert_eq!(
                taken_for(whole, wrong, offered.cloned().collect()),
                [mistake]
            );
            told_apart += usize::from(differs);
        }
        assert!(2 * told_apart >= known.len(), "{}", problem.number);
    }
}
