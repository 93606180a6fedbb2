//! The cases of 1071: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::one_is_the_block("ABCABC", "ABC", "ABC")]
#[case::shorter_than_both("ABABAB", "ABAB", "AB")]
#[case::nothing_in_common("LEET", "CODE", "")]
#[case::a_common_prefix_is_not_enough("AAAAAB", "AAA", "")]
// Edge cases, and inputs that expose one mistake each.
#[case::equal_strings("ABAB", "ABAB", "ABAB")]
#[case::each_has_a_block_of_its_own("ABAABA", "ABAB", "")]
#[case::the_longest_and_not_the_shortest("AAAAAA", "AAAA", "AA")]
#[case::only_the_first_is_copies("AAA", "AAAAAB", "")]
#[case::a_period_that_divides_neither("ABA", "BAB", "")]
#[case::wide_characters("你é你é", "你é", "你é")]
#[case::one_empty("AB", "", "")]
#[case::both_empty("", "", "")]
fn finds_the_longest_block(#[case] str1: &str, #[case] str2: &str, #[case] expected: &str) {
    check(str1, str2, expected);
}

#[test]
fn finds_it_for_every_pair_of_short_strings() {
    let strings: Vec<_> = short_strings(7, 3)
        .iter()
        .map(|s| s.to_uppercase())
        .collect();
    for str1 in &strings {
        for str2 in &strings {
            let makes = |block: &str, s: &str| block.repeat(s.len() / block.len()) == s;
            let mut blocks = (1..=str1.len().min(str2.len()))
                .rev()
                .map(|length| &str1[..length]);
            let longest = blocks.find(|block| makes(block, str1) && makes(block, str2));
            check(str1, str2, longest.unwrap_or(""));
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String, String) -> String);

fn check(str1: &str, str2: &str, expected: &str) {
    let input = format!("str1 = {str1:?}, str2 = {str2:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(str1.into(), str2.into()));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
