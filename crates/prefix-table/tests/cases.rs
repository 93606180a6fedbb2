//! Values that were worked out from the definitions.

use prefix_table::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::watch;

#[rstest]
// The well-known examples.
#[case::border_grows_then_dies("benbenw", &[0, 0, 0, 1, 2, 3, 0])]
#[case::running_example("aabaaf", &[0, 1, 0, 1, 2, 0])]
#[case::exam_favourite("abaabcac", &[0, 0, 1, 1, 2, 0, 1, 0])]
// Edge cases, and inputs that expose one mistake each.
#[case::empty("", &[])]
#[case::one_character("a", &[0])]
#[case::prefix_and_suffix_overlap("aaa", &[0, 1, 2])]
#[case::falls_back_twice("aaab", &[0, 1, 2, 0])]
#[case::falls_back_four_times("aaaaab", &[0, 1, 2, 3, 4, 0])]
#[case::stays_at_zero_after_falling("aaabb", &[0, 1, 2, 0, 0])]
#[case::grows_again_after_falling("aaabab", &[0, 1, 2, 0, 1, 0])]
#[case::mismatch_is_not_zero("abaaa", &[0, 0, 1, 1, 1])]
#[case::mismatch_is_not_a_restart("aabaaaa", &[0, 1, 0, 1, 2, 2, 2])]
#[case::one_shorter_is_no_border("ababbb", &[0, 0, 1, 2, 0, 0])]
fn builds_the_prefix_table(#[case] pattern: &str, #[case] expected: &[usize]) {
    let table = watch("prefix_table", pattern, || prefix_table(pattern.as_bytes()));
    assert_eq!(
        table, expected,
        "prefix_table on {pattern}: expected {expected:?}, got {table:?}"
    );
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
    let bytes = pattern.as_bytes();
    let tables = [
        watch("minus_one_table", pattern, || row(minus_one_table(bytes))),
        watch("shifted_table", pattern, || row(shifted_table(bytes))),
        watch("nextval_table", pattern, || row(nextval_table(bytes))),
        watch("textbook_table", pattern, || row(textbook_table(bytes))),
        watch("textbook_nextval_table", pattern, || {
            row(textbook_nextval_table(bytes))
        }),
    ];
    assert_eq!(
        tables, expected,
        "the tables of {pattern}: expected those on the right"
    );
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
    let lengths = watch("borders", text, || borders(text.as_bytes()));
    assert_eq!(
        lengths, expected,
        "borders on {text}: expected {expected:?}, got {lengths:?}"
    );
    let smallest = watch("smallest_period", text, || smallest_period(text.as_bytes()));
    assert_eq!(
        smallest, period,
        "smallest_period on {text}: expected {period}, got {smallest}"
    );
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
    let input = format!("text = {text:?}, pattern = {pattern:?}");
    let [text, pattern]: [Vec<char>; 2] = [text, pattern].map(|s| s.chars().collect());
    let ends: Vec<usize> = watch("Matcher", &input, || {
        let mut matcher = Matcher::new(&pattern);
        (0..text.len())
            .filter(|&end| matcher.feed(&text[end]))
            .collect()
    });
    assert_eq!(
        ends, expected,
        "Matcher on {input}: expected {expected:?}, got {ends:?}"
    );
}

#[test]
fn entries_outgrow_narrow_integers() {
    let table = watch("prefix_table", "70,000 a's", || {
        prefix_table(&[b'a'; 70_000])
    });
    assert_eq!(table.last(), Some(&69_999));
}
