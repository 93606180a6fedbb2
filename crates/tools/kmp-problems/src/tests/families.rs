//! What the judge relies on in the families, and in the cases that come from a solution's text.

use kmp_values::Value;
use rstest::rstest;

use crate::{Clues, PROBLEMS, Problem, find};

fn assert_within_limits(size: impl Fn(&Problem) -> usize) {
    for problem in PROBLEMS {
        for (index, family) in problem.families().iter().enumerate() {
            let input = family.at(size(problem));
            assert!(problem.allows(&input), "{}: family {index}", problem.number);
        }
    }
}

#[rstest]
fn a_small_member_is_within_the_limits(#[values(24, 25, 100)] size: usize) {
    assert_within_limits(|_| size);
}

#[test]
#[ignore = "a long sweep"]
fn the_largest_member_is_within_the_limits() {
    assert_within_limits(|problem| problem.signature.longest());
}

#[rstest]
#[case::a_number_as_a_value("572", "-777,0,1,-777,0,0 -777,1,0,-777,0,0")]
#[case::values_that_python_hashes_alike("572", "-1,0,0 -2,0,0")]
#[case::a_number_as_a_difference("3036", "1,778 1")]
#[case::a_string_in_capitals("1071", "AEND A")]
#[case::a_string_inside_another("3008", "asepa a a 1")]
fn the_cases_come_from_the_solution(#[case] problem: &str, #[case] line: &str) {
    let clues = Clues {
        numbers: [777].into(),
        strings: ["sep".into(), "END".into()].into(),
        ..Clues::default()
    };
    let cases = find(problem).unwrap().cases(&clues, &[]);
    assert!(cases.iter().any(|case| case.line == line));
}

#[test]
fn some_answers_are_at_the_edges_of_the_modulus() {
    let cases = find("1397").unwrap().cases(&Clues::default(), &[]);
    let wide = Vec::from_iter(
        cases
            .iter()
            .filter(|case| case.line.starts_with("7 aaaaaaa e")),
    );
    for answer in [1_000_000_006, 0, 1] {
        let answer = Value::Integer(answer);
        assert!(wide.iter().any(|case| case.expected == answer), "{answer}");
    }
}

/// A buffer that is just large enough for one string cuts off the two, joined.
#[test]
fn in_1071_the_two_orders_can_first_differ_past_the_limit_of_one_string() {
    let problem = find("1071").unwrap();
    let agreement = |case: &crate::Case| {
        let (str1, str2) = case.line.split_once(' ').unwrap();
        let [one, other] = [[str1, str2].concat(), [str2, str1].concat()];
        one.bytes().zip(other.bytes()).position(|(a, b)| a != b)
    };
    let cases = problem.cases(&Clues::default(), &[]);
    assert!(cases.iter().filter_map(agreement).max() > Some(1500));
}
