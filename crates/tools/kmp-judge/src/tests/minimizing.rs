//! Making a failing case smaller.

use futures_lite::future::block_on;
use kmp_messages::id;
use kmp_problems::Case;
use kmp_values::{Tree, Value};
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{problem, suite};
use super::scripted::{Behaviour, Scripted, answers};
use crate::Verdict;
use crate::analyze::minimize::minimize;

/// For a solution that crashes where `crashes` holds, and gives a wrong answer where `errs` does.
fn minimized(
    number: u32,
    input: &[Value],
    crashes: fn(&[Value]) -> bool,
    errs: fn(&[Value]) -> bool,
) -> Option<Vec<Value>> {
    let problem = problem(number);
    let program = Scripted::model(problem, move |input, _| {
        assert!(problem.allows(input), "{input:?}");
        match (crashes(input), errs(input)) {
            (true, _) => Behaviour::Fails("crash 0 \"\""),
            (_, true) => answers(Value::Integer(-7)),
            _ => answers(problem.solve(input)),
        }
    });
    let (case, crash) = (
        problem.case(input, id::group_own_cases),
        Verdict::stack_overflow(),
    );
    let smallest = block_on(minimize(
        problem,
        &program,
        suite(28).limits(),
        &case,
        &crash,
    ));
    smallest
        .unwrap()
        .map(|case: Case| case.input(&problem.signature))
}

#[rstest]
#[case::a_length(&"a".repeat(3000), |input: &[Value]| input[0].size() > 256, &"a".repeat(257))]
#[case::a_piece(&format!("{0}marker{0}", "z".repeat(99)), |input: &[Value]| input[0].text().contains("marker") && input[0].size() > 10, "marker")]
fn a_string_keeps_only_what_fails(
    #[case] text: &str,
    #[case] crashes: fn(&[Value]) -> bool,
    #[case] kept: &str,
) {
    let smallest = minimized(459, &[text.into()], crashes, |_| false).unwrap();
    assert!(smallest[0].text().contains(kept));
    assert_eq!(smallest[0].size(), kept.len().max(11));
}

#[test]
fn values_that_must_stay_equal_are_cut_together() {
    let input = ["a".repeat(90).into(), "a".repeat(90).into()];
    let crashes = |input: &[Value]| input[0] == input[1] && input[0].size() >= 20;
    let smallest = minimized(28, &input, crashes, |_| false).unwrap();
    assert_eq!(smallest, ["a".repeat(20).into(), "a".repeat(20).into()]);
}

#[test]
fn a_list_is_cut() {
    let input = [Value::List((1..60).collect()), Value::List(vec![1; 30])];
    let smallest = minimized(3036, &input, |input| input[0].size() >= 9, |_| false).unwrap();
    assert_eq!([smallest[0].size(), smallest[1].size()], [9, 1]);
}

#[test]
fn a_tree_is_cut() {
    let full = |nodes| Value::Tree(Tree::from_level_order(&vec![Some(1); nodes]).unwrap());
    let smallest = minimized(
        572,
        &[full(63), full(7)],
        |input| input[0].size() >= 5,
        |_| false,
    );
    assert_eq!(
        smallest
            .unwrap()
            .iter()
            .map(Value::size)
            .collect::<Vec<_>>(),
        [5, 1]
    );
}

#[rstest]
#[case::every_cut_passes(40, |input: &[Value]| input[0].size() == 40, |_: &[Value]| false)]
#[case::cuts_fail_in_another_way(40, |input: &[Value]| input[0].size() > 30, |_: &[Value]| true)]
#[case::it_is_tiny_already(10, |_: &[Value]| true, |_: &[Value]| false)]
fn it_stays_as_it_is(
    #[case] length: usize,
    #[case] crashes: fn(&[Value]) -> bool,
    #[case] errs: fn(&[Value]) -> bool,
) {
    assert_eq!(
        minimized(459, &["a".repeat(length).into()], crashes, errs),
        None
    );
}
