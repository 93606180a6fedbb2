//! What a table's trace shows and asks, in every convention.

use kmp_trace::{Convention, Trace};
use pretty_assertions::assert_eq;
use rstest::rstest;

#[rstest]
#[case::prefix(Convention::Prefix, &[1, 0, 1, 2, 0])]
#[case::textbook(Convention::Textbook, &[2, 1, 2, 3])]
fn asks_for_each_entry(#[case] convention: Convention, #[case] answers: &[isize]) {
    let trace = Trace::of_table("aabaaf", convention).unwrap();
    let questions = trace.questions();
    assert_eq!(
        Vec::from_iter(questions.iter().map(|question| question.answer)),
        answers
    );
    for posed in questions.iter().map(|question| &question.posed) {
        assert_eq!(
            (posed.kept, posed.consulted, posed.written),
            (None, None, None)
        );
    }
}

#[test]
fn the_textbooks_count_their_entries_from_one() {
    let trace = Trace::of_table("abaabcac", Convention::TextbookNextval).unwrap();
    assert_eq!(trace.answer, serde_json::json!([0, 1, 0, 2, 1, 3, 0, 2]));
    let last = &trace.steps[trace.steps.len() - 2].reason;
    assert!(
        last.starts_with("A mismatch at 8 would retry at 2.")
            && last.ends_with("table[8] stays 2."),
        "{last}"
    );
}

#[test]
fn the_variables_of_a_write_give_its_entry() {
    for (convention, expected) in [
        (Convention::Prefix, ["1", "1"]),
        (Convention::Shifted, ["2", "1"]),
    ] {
        let trace = Trace::of_table("aab", convention).unwrap();
        let step = &trace.steps[1];
        let place = trace.listings()[0]
            .locate(step, &trace.scenes[step.scene])
            .unwrap();
        assert_eq!(
            Vec::from_iter(place.variables.iter().map(|(_, value)| value)),
            expected
        );
    }
}

#[test]
fn a_step_knows_the_variables_of_its_code() {
    let trace = Trace::of_table("aabaaf", Convention::MinusOne).unwrap();
    let step = &trace.steps[2];
    assert_eq!(
        trace.listings()[0]
            .locate(step, &trace.scenes[step.scene])
            .unwrap()
            .variables,
        [("end".into(), "2".into()), ("last".into(), "0".into())]
    );
}
