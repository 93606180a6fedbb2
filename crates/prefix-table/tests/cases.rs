//! Values that were worked out from the definitions.

use prefix_table::*;
use pretty_assertions::assert_eq;
use rstest::rstest;

#[rstest]
#[case::empty("", &[])]
#[case::one_character("a", &[0])]
#[case::running_example("aabaaf", &[0, 1, 0, 1, 2, 0])]
#[case::border_grows_then_dies("benbenw", &[0, 0, 0, 1, 2, 3, 0])]
#[case::exam_favourite("abaabcac", &[0, 0, 1, 1, 2, 0, 1, 0])]
#[case::prefix_and_suffix_overlap("aaa", &[0, 1, 2])]
#[case::falls_back_twice("aaab", &[0, 1, 2, 0])]
#[case::falls_back_four_times("aaaaab", &[0, 1, 2, 3, 4, 0])]
#[case::stays_at_zero_after_falling("aaabb", &[0, 1, 2, 0, 0])]
#[case::grows_again_after_falling("aaabab", &[0, 1, 2, 0, 1, 0])]
#[case::mismatch_is_not_zero("abaaa", &[0, 0, 1, 1, 1])]
#[case::mismatch_is_not_a_restart("aabaaaa", &[0, 1, 0, 1, 2, 2, 2])]
#[case::one_shorter_is_no_border("ababbb", &[0, 0, 1, 2, 0, 0])]
fn builds_the_prefix_table(#[case] pattern: &str, #[case] expected: &[usize]) {
    assert_eq!(prefix_table(pattern.as_bytes()), expected);
}

#[rstest]
#[case::empty("", ["", "", "", "", ""])]
#[case::one_character("a", ["-1", "-1", "-1", "0", "0"])]
#[case::running_example("aabaaf", [
    "-1 0 -1 0 1 -1", "-1 0 1 0 1 2", "-1 -1 1 -1 -1 2", "0 1 2 1 2 3", "0 0 2 0 0 3",
])]
#[case::exam_favourite("abaabcac", [
    "-1 -1 0 0 1 -1 0 -1", "-1 0 0 1 1 2 0 1", "-1 0 -1 1 0 2 -1 1", "0 1 1 2 2 3 1 2",
    "0 1 0 2 1 3 0 2",
])]
fn builds_the_other_conventions(#[case] pattern: &str, #[case] expected: [&str; 5]) {
    fn row(table: Vec<impl ToString>) -> String {
        Vec::from_iter(table.iter().map(ToString::to_string)).join(" ")
    }
    let pattern = pattern.as_bytes();
    let tables = [
        row(minus_one_table(pattern)),
        row(shifted_table(pattern)),
        row(nextval_table(pattern)),
        row(textbook_table(pattern)),
        row(textbook_nextval_table(pattern)),
    ];
    assert_eq!(tables, expected);
}

#[rstest]
#[case::empty("", &[], 0)]
#[case::one_character("a", &[], 1)]
#[case::two_equal_characters("aa", &[1], 1)]
#[case::overlapping("aaa", &[2, 1], 1)]
#[case::new_last_character("aab", &[], 3)]
#[case::one_character_border("aaba", &[1], 3)]
#[case::border_of_a_border("aabaa", &[2, 1], 3)]
#[case::running_example("aabaaf", &[], 6)]
fn finds_borders_and_the_period(
    #[case] text: &str,
    #[case] expected: &[usize],
    #[case] period: usize,
) {
    assert_eq!(borders(text.as_bytes()), expected);
    assert_eq!(smallest_period(text.as_bytes()), period);
}

#[rstest]
#[case::overlapping("aaaa", "aa", &[1, 2, 3])]
#[case::running_example("aabaabaafa", "aabaaf", &[8])]
#[case::absent("aabaa", "aaa", &[])]
#[case::empty_pattern("ab", "", &[0, 1])]
#[case::characters("你好你好你", "你好你", &[2, 4])]
fn matcher_tells_where_occurrences_end(
    #[case] text: &str,
    #[case] pattern: &str,
    #[case] expected: &[usize],
) {
    let (text, pattern) = (
        Vec::from_iter(text.chars()),
        Vec::from_iter(pattern.chars()),
    );
    let mut matcher = Matcher::new(&pattern);
    let ends = Vec::from_iter((0..text.len()).filter(|&end| matcher.feed(&text[end])));
    assert_eq!(ends, expected);
}

#[test]
fn entries_outgrow_narrow_integers() {
    assert_eq!(prefix_table(&[b'a'; 70_000]).last(), Some(&69_999));
}
