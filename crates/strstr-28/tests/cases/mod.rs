//! The cases of 28: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::in_the_middle("hello", "ll", 2)]
#[case::absent("aaaaa", "bba", -1)]
#[case::resumes_at_the_border("aabaabaafa", "aabaaf", 3)]
#[case::resumes_at_a_whole_block("benbenbenw", "benbenw", 3)]
#[case::first_of_two("sadbutsad", "sad", 0)]
#[case::fails_on_the_last_character("leetcode", "leeto", -1)]
#[case::overlaps_a_near_match("mississippi", "issip", 4)]
// Edge cases, and inputs that expose one mistake each.
#[case::both_empty("", "", 0)]
#[case::empty_needle("hello", "", 0)]
#[case::empty_haystack("", "a", -1)]
#[case::mismatched_character_starts_the_match("aab", "ab", 1)]
#[case::match_starts_before_the_mismatch("aaab", "aab", 1)]
#[case::search_falls_back_twice("aabaa", "aaa", -1)]
#[case::fallback_reads_the_previous_entry("ab", "aa", -1)]
#[case::table_falls_back_twice("aaabaabb", "aaabb", -1)]
#[case::table_entry_after_a_mismatch("aaabaabab", "aaabab", -1)]
#[case::table_mismatch_is_not_zero("abaabaaa", "abaaa", 3)]
#[case::table_mismatch_is_not_a_restart("aabaaabaaaa", "aabaaaa", 4)]
#[case::one_shorter_is_no_border("ababbabbb", "ababbb", -1)]
#[case::borders_overlap("aaaab", "aaab", 1)]
#[case::ends_on_the_last_character("a", "a", 0)]
#[case::partial_match_runs_off_the_end("a", "aa", -1)]
#[case::needle_overlaps_itself("a", "aaa", -1)]
#[case::third_character_fails_twice("aacab", "aab", -1)]
#[case::last_letter_of_the_alphabet("z", "z", 0)]
#[case::no_character_is_a_separator("a#a#$\0", "#$\0", 3)]
#[case::the_usual_separator_is_the_needle("#", "#", 0)]
#[case::hashes_collide_in_base_26("eaaaaaa", "atvsgbh", -1)]
#[case::hashes_collide_in_base_257("aobcrss", "eollzzv", -1)]
#[case::hashes_collide_when_wrapping(&thue_morse(['a', 'b']), &thue_morse(['b', 'a']), -1)]
#[case::border_outgrows_a_byte(&("a".repeat(300) + "b"), &("a".repeat(257) + "b"), 43)]
#[case::counts_bytes("你好世界", "世界", 6)]
fn finds(#[case] haystack: &str, #[case] needle: &str, #[case] expected: i32) {
    check(haystack, needle, expected);
}

#[test]
fn finds_in_every_short_string() {
    let needles = short_strings(5, 3);
    for haystack in short_strings(8, 5) {
        for needle in &needles {
            let start = (0..=haystack.len()).find(|&at| haystack[at..].starts_with(needle));
            check(&haystack, needle, start.map_or(-1, |start| start as i32));
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String, String) -> i32);

fn check(haystack: &str, needle: &str, expected: i32) {
    let input = format!("haystack = {haystack:?}, needle = {needle:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(haystack.into(), needle.into()));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}

/// The Thue–Morse string of 1024 characters, which collides with its complement modulo 2^64.
fn thue_morse(characters: [char; 2]) -> String {
    String::from_iter((0..1024_u32).map(|i| characters[i.count_ones() as usize % 2]))
}
