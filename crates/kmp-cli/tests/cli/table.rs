use pretty_assertions::assert_eq;
use rstest::rstest;
use unicode_width::UnicodeWidthStr;

use crate::support::*;

#[rstest]
#[case::spaces("-1 0 1 0 1 2", 0, "the shifted table")]
#[case::brackets("[0, 1, 0, 1, 2, 0]", 0, "the prefix table")]
#[case::full_width("【０，0，2，0，0，3】", 0, "the textbook-nextval table")]
#[case::typeset_minus("−1 0 −1 0 1 −1", 0, "the minus-one table")]
#[case::wrong_entry("0 1 0 1 1 0", 1, "`aabaa`, whose longest border is `aa`")]
#[case::wrong_first_entry("0 0 1 0 1 2", 1, "always begins with -1")]
#[case::missed_a_skip("-1 -1 1 -1 0 2", 1, "leads to `a` again. None is left")]
#[case::one_too_many("0 1 0 1 2 0 0", 1, "6 characters, and you gave 7")]
#[case::with_entry_n("-1 0 1 0 1 2 0", 0, "the shifted table")]
#[case::as_on_an_exam("012123", 0, "the textbook table")]
#[case::assigned("next = [0,1,0,1,2,0]", 0, "the prefix table")]
#[case::row_of_the_grid("minus-one        -1  0 -1  0  1 -1", 0, "the minus-one table")]
fn checks_a_table(#[case] entries: &str, #[case] code: i32, #[case] says: &str) {
    let ran = kmp(&["table", "aabaaf", "--check", entries]);
    assert_contains(&ran.stdout, says);
    assert_eq!(ran.code, code);
}

#[test]
fn checks_against_a_named_convention_only() {
    let ran = kmp(&[
        "table",
        "aab",
        "--check",
        "0 1 0",
        "--convention",
        "shifted",
    ]);
    assert_eq!(ran.code, 1);
}

#[test]
fn refuses_an_entry_that_is_no_number() {
    kmp(&["table", "ab", "--check", "0 o"]).assert_refused("found `o`");
}

#[test]
fn columns_line_up_for_wide_and_unprintable_characters() {
    let grid = kmp(&["table", "a世\x1b界a世"]).ok();
    assert!(!grid.contains('\x1b'));
    assert_eq!(Vec::from_iter(grid.lines().map(str::width)), [58; 8]);
}

#[test]
fn a_long_pattern_wraps_to_the_width() {
    let grid = run(Folder::new()
        .kmp_command(&["table", &"ab".repeat(20)])
        .env("COLUMNS", "60"));
    let grid = grid.ok();
    assert_eq!(grid.lines().map(str::len).max(), Some(58));
    assert_eq!(grid.matches("letter").count(), 3);
}

#[test]
fn takes_a_pattern_in_curly_quotes() {
    assert_contains(
        &kmp(&["table", "“aab”", "--check", "0 1 0"]).ok(),
        "the prefix table",
    );
}

#[test]
fn next_is_no_one_convention() {
    kmp(&["table", "a", "--convention", "next"]).assert_refused("six different tables");
}

#[rstest]
#[case::all_right("1\n0\n1\n", "Score: 3 of 3.", 0)]
#[case::on_one_line("１， 0 7", "Score: 2 of 3.", 1)]
#[case::asks_again("one\n2\n", "Score: 0 of 1. You stopped with 2 questions left.", 1)]
fn quizzes_from_a_pipe(#[case] answers: &str, #[case] score: &str, #[case] explained: usize) {
    let folder = Folder::with("answers", answers);
    let text = run(folder
        .kmp_command(&["table", "aaba", "--quiz"])
        .stdin(std::fs::File::open(folder.path("answers")).unwrap()))
    .ok();
    assert_eq!(
        (
            text.lines().last(),
            text.matches("has the border").count() + text.matches("has none").count()
        ),
        (Some(score), explained)
    );
}

#[test]
fn the_end_of_the_input_is_not_shown_as_an_answer() {
    assert_contains(&kmp(&["table", "aaba", "--quiz"]).ok(), "> \nScore: 0 of 0");
}
