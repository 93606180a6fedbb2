//! A quiz cannot be passed without reading its letters, and it names the mistake behind an answer.

use std::collections::BTreeSet;

use kmp_trace::{Convention, Question, Trace};
use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::quiz::{new_pattern, new_search};
use crate::{DEFAULT_APPROACH, PROBLEMS, find, trace_table};

const SEEDS: u64 = 40;

fn search(input: &[kmp_values::Value]) -> Trace {
    let problem = find("28").unwrap();
    let approach = problem.approach(DEFAULT_APPROACH).unwrap();
    problem.trace(approach, input).unwrap()
}

fn new_quizzes() -> impl Iterator<Item = Trace> {
    (0..SEEDS).flat_map(|seed| {
        let table = trace_table(&new_pattern(seed), Convention::Prefix).unwrap();
        [table, search(&new_search(seed))]
    })
}

/// How many cells of a question's picture are marked as matched, compared, read or written.
fn marks(trace: &Trace, question: &Question) -> isize {
    let scene = &trace.scenes[question.posed.scene];
    let rows = question.posed.rows(scene, &scene.lanes());
    let marked = rows.iter().flat_map(|row| &row.marks);
    marked.map(|(cells, _)| cells.len() as isize).sum()
}

/// `guess` is given the question's marks, and the right answer to the one before it in the same loop.
#[rstest]
#[case::counting_marks(|marks, _| marks)]
#[case::always_zero(|_, _| 0)]
#[case::always_one_more(|_, before| before + 1)]
fn guessing_gets_at_most_half(#[case] guess: fn(isize, isize) -> isize) {
    for trace in new_quizzes() {
        let (questions, mut right) = (trace.questions(), 0);
        for in_one_loop in questions.chunk_by(|one, next| one.posed.scene == next.posed.scene) {
            let mut before = 0;
            for question in in_one_loop {
                right += usize::from(guess(marks(&trace, question), before) == question.answer);
                before = question.answer;
            }
        }
        assert!(questions.len() >= 8, "{}", trace.input);
        assert!(2 * right <= questions.len(), "{right}: {}", trace.input);
    }
}

#[test]
fn new_inputs_differ_and_fall_back_to_a_border() {
    let mut inputs = BTreeSet::new();
    for trace in new_quizzes() {
        let keeps_a_border = |step: &kmp_trace::Step| step.kept.is_some_and(|kept| kept > 0);
        let in_the_last_loop = trace
            .steps
            .iter()
            .filter(|step| step.scene + 1 == trace.scenes.len());
        assert!(
            in_the_last_loop.clone().any(keeps_a_border),
            "{}",
            trace.input
        );
        inputs.insert(trace.input);
    }
    assert!(inputs.len() as u64 > SEEDS * 3 / 2, "{inputs:?}");
}

#[test]
fn no_question_marks_a_cell_or_shows_the_shifted_copy() {
    for problem in PROBLEMS {
        for approach in problem.traced_approaches() {
            let input = problem.telling_inputs().next().unwrap();
            let trace = problem.trace(approach, &input).unwrap();
            let questions = trace.questions();
            assert_eq!(questions.is_empty(), approach.name == "brute-force");
            for question in &questions {
                let scene = &trace.scenes[question.posed.scene];
                let lanes = scene.lanes();
                let rows = question.posed.rows(scene, &lanes);
                let is_shown = |label| {
                    lanes
                        .iter()
                        .zip(&rows)
                        .any(|(lane, row)| lane.label == label && row.filled > 0)
                };
                assert_eq!((marks(&trace, question), is_shown("shifted")), (0, false));
                assert_eq!(question.mistake(question.answer), None, "{}", trace.title);
            }
        }
    }
}

#[rstest]
#[case::one_fallback("aaab", Convention::Prefix, 1, Some("`if` where `while`"))]
#[case::to_zero(
    "aabaaa",
    Convention::Prefix,
    0,
    Some("going to 0 on a mismatch and dropping")
)]
#[case::retry(
    "aabaaa",
    Convention::Prefix,
    1,
    Some("going to 0 on a mismatch and retrying")
)]
#[case::overlap(
    "ababa",
    Convention::Prefix,
    1,
    Some("not letting prefix and suffix overlap")
)]
#[case::less_one("aabaaa", Convention::MinusOne, -1, Some("going to 0 on a mismatch and dropping"))]
#[case::no_known_one("aabaaa", Convention::Prefix, 4, None)]
fn a_wrong_last_entry_is_named(
    #[case] pattern: &str,
    #[case] convention: Convention,
    #[case] given: isize,
    #[case] name: Option<&str>,
) {
    let questions = trace_table(pattern, convention).unwrap().questions();
    let told = questions.last().unwrap().mistake(given);
    assert_eq!(told.is_some(), name.is_some());
    assert!(told.unwrap_or("").contains(name.unwrap_or("")), "{told:?}");
}

#[test]
fn so_is_a_wrong_length_in_a_search() {
    let questions = search(&["aabaab".into(), "aabaaf".into()]).questions();
    let last = questions.last().unwrap();
    assert_eq!(last.answer, 3);
    assert!(
        last.mistake(2)
            .unwrap()
            .contains("moving to the next character after a fallback")
    );
}

#[test]
fn a_question_on_nextval_says_which_of_its_two_tables_is_meant() {
    let questions = trace_table("abaabc", Convention::Nextval)
        .unwrap()
        .questions();
    let answers = |opening: &str| -> Vec<isize> {
        let about = |question: &&Question| question.posed.reason.starts_with(opening);
        questions
            .iter()
            .filter(about)
            .map(|question| question.answer)
            .collect()
    };
    assert_eq!(answers("In the plain table"), [0, 1, 1, 2]);
    assert_eq!(answers("In nextval"), [0, -1, 1, 0, 2]);
}
