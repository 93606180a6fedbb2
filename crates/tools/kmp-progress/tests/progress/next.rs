//! The one thing to do next, and the summary.

use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::learner::{COURSE, Learner};

fn next(learner: &Learner) -> String {
    learner.look(|progress| progress.next().in_words())
}

#[rstest]
#[case::no_record("", "Day 1: table")]
#[case::one_quiz_of_two("table", "Day 1: table")]
#[case::both_quizzes("table search", "Day 1: problem-28")]
#[case::from_the_last_solved("problem-1392", "Day 2: problem-459")]
#[case::solving_again_keeps_the_place("problem-28 problem-1392 problem-28", "Day 2: problem-459")]
#[case::past_the_optional_day("problem-459", "Day 4: problem-214")]
#[case::within_the_optional_day("problem-3036", "Day 3: problem-3008")]
#[case::round_to_what_was_skipped("table search problem-214", "Day 1: problem-28")]
fn goes_on_from_where_the_learner_is(#[case] passed: &str, #[case] expected: &str) {
    let mut learner = Learner::new();
    passed
        .split_whitespace()
        .for_each(|card| _ = learner.pass(card));
    assert_eq!(next(&learner), expected);
}

#[test]
fn a_review_comes_first_unless_a_problem_is_in_hand() {
    let mut learner = Learner::new();
    assert_eq!(next(learner.pass("q1").wait(100)), "Review what is due");
    assert_eq!(
        next(learner.attempt(459, "wrong-answer")),
        "Day 2: finish problem-459"
    );
    assert_eq!(next(learner.wait(24)), "Review what is due");
    assert_eq!(next(learner.pass("q1")), "Day 2: finish problem-459");
}

#[test]
fn the_week_has_an_end() {
    let mut learner = Learner::new();
    COURSE
        .cards
        .iter()
        .for_each(|card| _ = learner.pass(&card.id));
    assert_eq!(next(&learner), "The week is done, and nothing is due.");
}

#[test]
fn the_summary_has_what_recurs_and_nothing_unknown() {
    let mut learner = Learner::new();
    learner.attempt(
        28,
        "wrong-answer+rare+rarest wrong-answer+rare+rarest+commonest accepted",
    );
    learner.attempt(459, "wrong-answer+rare+commonest");
    learner.wait(24).attempt(459, "wrong-answer+rare");
    learner.attempt(
        9999,
        "accepted wrong-answer+unheard-of wrong-answer+unheard-of",
    );
    let rows = learner.wait(48).look(|progress| progress.summary());
    let lines: Vec<_> = rows.into_iter().flat_map(|row| row.lines).collect();
    let expected = [
        "1 of 6 problems.",
        "3 mistakes, 1 problem to write again (28).",
        "mistake-rare, made 3 times",
        "mistake-commonest, made 2 times",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn an_attempt_from_a_clock_that_ran_ahead_is_not_in_hand() {
    let mut learner = Learner::new();
    learner
        .wait(9000)
        .attempt(459, "wrong-answer+rare")
        .wait(-9000);
    assert_eq!(next(&learner), "Review what is due");
    assert_eq!(next(learner.pass("mistake-rare")), "Day 1: table");
    assert!(!learner.plan().contains(&"mistake-rare".into()));
}

#[test]
fn an_attempt_from_a_clock_that_ran_ahead_does_not_choose_the_language() {
    let mut learner = Learner::new();
    learner.wait(9000).attempt(28, "accepted").wait(-9000);
    learner.language = "java";
    learner.attempt(28, "accepted").wait(100).look(|progress| {
        assert_eq!(progress.language_of(progress.due()[0]), Some("java"));
    });
}
