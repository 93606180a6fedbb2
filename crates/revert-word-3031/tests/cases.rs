//! One table of cases for every approach, and every small input against the brute force.

use pretty_assertions::assert_eq;
use revert_word_3031::*;
use rstest::rstest;
use test_support::short_strings;

fn brute_force(word: &str, k: usize) -> usize {
    brute_force::fewest_rounds(word.as_bytes(), k)
}

fn kmp(word: &str, k: usize) -> usize {
    Solution::minimum_time_to_initial_state(word.into(), k as i32) as usize
}

#[rstest]
#[case::a_shorter_border_fits("abacaba", 3, 2)]
#[case::the_longest_border_fits("abacaba", 4, 1)]
#[case::no_border("abcbabcd", 2, 4)]
#[case::the_longest_border_does_not_fit("aaaa", 2, 1)]
#[case::the_last_round_is_not_full("abcde", 2, 3)]
#[case::one_character("a", 1, 1)]
#[case::empty("", 1, 1)]
fn counts_the_rounds(
    #[case] word: &str,
    #[case] k: usize,
    #[case] expected: usize,
    #[values(brute_force, kmp)] by: fn(&str, usize) -> usize,
) {
    assert_eq!(by(word, k), expected);
}

#[test]
fn kmp_agrees_with_brute_force_on_every_small_input() {
    for word in short_strings(11, 7) {
        for k in 1..=word.len() + 1 {
            assert_eq!(kmp(&word, k), brute_force(&word, k), "{word:?}, {k}");
        }
    }
}
