//! Every wrong answer gets a reason, and the reason is the right one.

use kmp_values::Value;
use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::{Case, Clues, PROBLEMS, Why, find};

fn why(problem: &str, line: &str, actual: &str) -> Why {
    let problem = find(problem).unwrap();
    let case = problem.case(
        &Case::input_of(line, &problem.signature),
        kmp_messages::id::group_own_cases,
    );
    problem.why(&case, &Value::from_json(actual))
}

#[rstest]
#[case::inside(
    "28",
    "aab ab",
    "-1",
    "The needle first occurs at 1, inside the partial match that starts at 0 and fails at 1."
)]
#[case::false_match(
    "28",
    "aab ab",
    "0",
    "The needle does not occur at 0: haystack has `a` at 1 where needle has `b`."
)]
#[case::past_the_end(
    "28",
    "aa ab",
    "1",
    "The needle does not occur at 1: needle runs past the end of haystack."
)]
#[case::later(
    "28",
    "abab ab",
    "2",
    "The needle does occur at 2, but it occurs first at 0."
)]
#[case::nothing("28", "a a", "null", "It returned nothing: some path has no return.")]
#[case::longer_border(
    "1392",
    "ababab",
    "\"ab\"",
    "`abab` is both a prefix and a suffix of s, and is longer than your answer."
)]
#[case::no_suffix(
    "1392",
    "aab",
    "\"a\"",
    "Your answer is no suffix of s: s has `b` at 2 where yours has `a`."
)]
#[case::block("459", "ababab", "false", "s is 3 copies of the block `ab`.")]
#[case::no_block(
    "459",
    "ababaa",
    "true",
    "No block whose length divides 6 (1, 2 and 3) repeats to the end: `ab` gets furthest, and fails at 5."
)]
#[case::rotation(
    "796",
    "aab aba",
    "false",
    "Moving `a` from the front of s to its back gives goal."
)]
#[case::lengths(
    "796",
    "aa a",
    "true",
    "A rotation keeps the length, but s has length 2 and goal 1."
)]
#[case::copies("686", "ab ba", "1", "b first occurs at 1, and ends in copy 2 of a.")]
#[case::longer_palindrome(
    "214",
    "aab",
    "\"baaab\"",
    "s begins with the palindrome `aa`, so only the rest, `b`, need be mirrored in front."
)]
#[case::overlapping_windows(
    "3036",
    "1,2,3,4 1,1",
    "1",
    "2 subarrays match, at 0 and 1; subarrays that overlap all count."
)]
#[case::false_window(
    "3036",
    "1,2,2 1,1",
    "1",
    "No subarray matches; of the failures, the one at 0 gets furthest, and fails on the step from 2 to 2."
)]
#[case::overlap(
    "3008",
    "aaa aa a 1",
    "[0]",
    "1 is missing: a occurs there and b at 1, within k = 1; the occurrence of `aa` at 1 starts inside the one at 0."
)]
#[case::order(
    "3008",
    "aab a b 2",
    "[1,0]",
    "These are the right indices in the wrong order: 1 comes before 0."
)]
#[case::too_far(
    "3008",
    "aab a b 1",
    "[0,1]",
    "a occurs at 0, but the nearest b is at 2, which is 2 away, and k is 1."
)]
#[case::too_few_rounds(
    "3031",
    "aab 1",
    "1",
    "After 1 round the rest, `ab`, is no prefix of word: word has `a` at 1 where the rest has `b`."
)]
#[case::equal_subtree(
    "572",
    "1,1,0,2,0,0 2,0,0",
    "false",
    "The subtree at root.left equals subRoot."
)]
#[case::extra_node(
    "572",
    "1,1,0,2,0,0 1,0,0",
    "true",
    "No subtree equals subRoot: the one at root gets furthest, and has 2 where subRoot.left is missing."
)]
#[case::a_run_inside_a_match(
    "1668",
    "ababaaba aba",
    "1",
    "From index 2, sequence has 2 copies of word with no gap."
)]
#[case::copies_apart(
    "1668",
    "abxab ab",
    "2",
    "word × 2 occurs nowhere: it gets furthest at 0, and even there sequence has `x` at 2 where word × 2 has `a`."
)]
#[case::a_longer_block(
    "1071",
    "AAAAAA AAAA",
    "\"A\"",
    "The block `AA` is longer than your answer, and makes both strings: str1 is `AA` × 3, and str2 is `AA` × 2."
)]
#[case::a_block_of_one_string(
    "1071",
    "AAA AAAAAB",
    "\"AAA\"",
    "Copies of your answer do not make str2: str2 has `B` at 5 where yours, repeated has `A`."
)]
#[case::part_is_left("1910", "aabb ab", "\"ab\"", "Your answer still has part in it, at 0.")]
#[case::the_order_of_removals(
    "1910",
    "aabababa aba",
    "\"ab\"",
    "Each time, only the leftmost occurrence goes: those at 1 and 0, in turn, which leaves `ba`."
)]
#[case::a_path(
    "1367",
    "2,1 2,1,0,2,0,2,1,0,0",
    "false",
    "The path from root.left down to root.left.right has the values of head."
)]
#[case::no_path(
    "1367",
    "1,2,3 1,1,2,2,0,0,3,0,0",
    "true",
    "No downward path has all of head: the one from root gets furthest, as far as root.left, which has no child with the value 3."
)]
#[case::count(
    "1397",
    "2 aa da b",
    "50",
    "The strings from s1 to s2 number 79, with both bounds. Evil is in 28 of them, which leaves 51, and you counted 50."
)]
fn the_sentence_gives_the_witness(
    #[case] problem: &str,
    #[case] line: &str,
    #[case] actual: &str,
    #[case] sentence: &str,
) {
    assert_eq!(why(problem, line, actual).sentence, sentence);
}

#[test]
fn a_missed_occurrence_is_drawn_under_the_partial_match() {
    let lines = [
        "          0 1 2",
        "haystack  a a b",
        "          | x",
        "needle    a b",
        "            | |",
        "needle      a b",
    ];
    assert_eq!(
        why("28", "aab ab", "-1").picture.to_string(),
        lines.join("\n")
    );
}

#[test]
fn a_long_input_is_shown_as_a_window() {
    let line = format!("{}b{} ac", "a".repeat(500), "a".repeat(500));
    let lines = [
        "                    499 500",
        "haystack  … a a a a   a   b a a a a …",
        "                      |   x",
        "needle                a   c",
    ];
    assert_eq!(
        why("28", &line, "499").picture.to_string(),
        lines.join("\n")
    );
}

fn wrong_answers(right: &Value) -> Vec<Value> {
    let mut all: Vec<Value> = match right {
        Value::Boolean(flag) => vec![(!flag).into()],
        Value::Integer(number) => [number - 1, number + 1, -1, 0, i64::MIN, i64::MAX]
            .map(Value::Integer)
            .into(),
        Value::Text(text) => [
            "",
            "中\u{1b}",
            &text[text.len().min(1)..],
            &format!("a{text}a"),
            &text.repeat(2),
        ]
        .map(Value::from)
        .into(),
        Value::List(list) => {
            let reversed = list.iter().rev().copied().collect();
            [
                Vec::new(),
                vec![i32::MIN],
                vec![0],
                vec![i32::MAX],
                list.repeat(2),
                reversed,
            ]
            .map(Value::List)
            .into()
        }
        other => panic!("no problem returns {other}"),
    };
    all.retain(|answer| answer != right);
    all
}

#[test]
#[ignore = "a long sweep"]
fn every_wrong_answer_gets_a_small_picture_and_a_sentence_or_two() {
    for problem in PROBLEMS {
        let cases = problem.cases(&Clues::default(), &[]);
        let stride = (cases.len() / 1500) | 1;
        for case in cases.iter().step_by(stride).chain(cases.last()) {
            for actual in wrong_answers(&case.expected) {
                let Why { picture, sentence } = problem.why(case, &actual);
                let picture = picture.to_string();
                let is_small = picture.lines().count() <= 16
                    && picture.lines().all(|line| line.chars().count() <= 160);
                assert!(
                    is_small && !picture.contains('\u{1b}'),
                    "{}:\n{picture}",
                    problem.number
                );
                assert!(
                    sentence.ends_with('.')
                        && sentence.matches(". ").count() <= 1
                        && sentence.len() < 260,
                    "{sentence}"
                );
            }
        }
    }
}
