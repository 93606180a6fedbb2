//! One table of cases for every approach, and every short input against a naive oracle.

use pretty_assertions::assert_eq;
use rstest::rstest;
use strstr_28::*;
use test_support::{Counted, comparisons, counted, short_strings};

type Find<T = u8> = fn(&[T], &[T]) -> Option<usize>;

fn builtin(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    builtin::find(
        str::from_utf8(haystack).unwrap(),
        str::from_utf8(needle).unwrap(),
    )
}

/// The Thue–Morse string of 1024 characters, which collides with its complement modulo 2^64.
fn thue_morse(characters: [char; 2]) -> String {
    String::from_iter((0..1024_u32).map(|i| characters[i.count_ones() as usize % 2]))
}

#[rstest]
#[case::in_the_middle("hello", "ll", Some(2))]
#[case::absent("aaaaa", "bba", None)]
#[case::both_empty("", "", Some(0))]
#[case::empty_needle("hello", "", Some(0))]
#[case::empty_haystack("", "a", None)]
#[case::resumes_at_the_border("aabaabaafa", "aabaaf", Some(3))]
#[case::resumes_at_a_whole_block("benbenbenw", "benbenw", Some(3))]
#[case::first_of_two("sadbutsad", "sad", Some(0))]
#[case::fails_on_the_last_character("leetcode", "leeto", None)]
#[case::overlaps_a_near_match("mississippi", "issip", Some(4))]
#[case::mismatched_character_starts_the_match("aab", "ab", Some(1))]
#[case::match_starts_before_the_mismatch("aaab", "aab", Some(1))]
#[case::search_falls_back_twice("aabaa", "aaa", None)]
#[case::fallback_reads_the_previous_entry("ab", "aa", None)]
#[case::table_falls_back_twice("aaabaabb", "aaabb", None)]
#[case::table_entry_after_a_mismatch("aaabaabab", "aaabab", None)]
#[case::table_mismatch_is_not_zero("abaabaaa", "abaaa", Some(3))]
#[case::table_mismatch_is_not_a_restart("aabaaabaaaa", "aabaaaa", Some(4))]
#[case::one_shorter_is_no_border("ababbabbb", "ababbb", None)]
#[case::borders_overlap("aaaab", "aaab", Some(1))]
#[case::ends_on_the_last_character("a", "a", Some(0))]
#[case::partial_match_runs_off_the_end("a", "aa", None)]
#[case::needle_overlaps_itself("a", "aaa", None)]
#[case::third_character_fails_twice("aacab", "aab", None)]
#[case::last_letter_of_the_alphabet("z", "z", Some(0))]
#[case::no_character_is_a_separator("a#a#$\0", "#$\0", Some(3))]
#[case::hashes_collide_in_base_26("eaaaaaa", "atvsgbh", None)]
#[case::hashes_collide_in_base_257("aobcrss", "eollzzv", None)]
#[case::hashes_collide_when_wrapping(&thue_morse(['a', 'b']), &thue_morse(['b', 'a']), None)]
#[case::border_outgrows_a_byte(&("a".repeat(300) + "b"), &("a".repeat(257) + "b"), Some(43))]
#[case::counts_bytes("你好世界", "世界", Some(6))]
fn finds(
    #[case] haystack: &str,
    #[case] needle: &str,
    #[case] expected: Option<usize>,
    #[values(
        brute_force::find,
        sliding_window::find,
        builtin,
        kmp::find,
        kmp_minus_one::find,
        kmp_shifted::find,
        kmp_nextval::find,
        kmp_textbook::find,
        kmp_textbook_nextval::find,
        automaton::find,
        rabin_karp::find,
        z_function::find,
        tuned::find
    )]
    by: Find,
) {
    assert_eq!(by(haystack.as_bytes(), needle.as_bytes()), expected);
}

#[rstest]
fn agrees_with_the_oracle_on_every_short_input(
    #[values(
        brute_force::find,
        sliding_window::find,
        builtin,
        kmp::find,
        kmp_minus_one::find,
        kmp_shifted::find,
        kmp_nextval::find,
        kmp_textbook::find,
        kmp_textbook_nextval::find,
        automaton::find,
        rabin_karp::find,
        z_function::find,
        tuned::find
    )]
    by: Find,
) {
    let needles = short_strings(5, 3);
    for haystack in short_strings(8, 5) {
        for needle in &needles {
            let oracle = (0..=haystack.len()).find(|&at| haystack[at..].starts_with(needle));
            let found = by(haystack.as_bytes(), needle.as_bytes());
            assert_eq!(found, oracle, "{needle:?} in {haystack:?}");
        }
    }
}

#[rstest]
#[case::found("hello", "ll", 2)]
#[case::absent("aaaaa", "bba", -1)]
#[case::counts_bytes("你好世界", "世界", 6)]
fn solution_answers_as_leetcode_expects(
    #[case] haystack: String,
    #[case] needle: String,
    #[case] expected: i32,
) {
    assert_eq!(Solution::str_str(haystack, needle), expected);
}

/// The comparisons of the search alone: an empty haystack costs only the table.
fn search_comparisons(find: Find<Counted>, haystack: &str, needle: &str) -> usize {
    let (haystack, needle) = (counted(haystack), counted(needle));
    comparisons(|| find(&haystack, &needle)) - comparisons(|| find(&[], &needle))
}

#[rstest]
fn kmp_makes_at_most_two_comparisons_a_character(
    #[values(
        kmp::find,
        kmp_minus_one::find,
        kmp_shifted::find,
        kmp_nextval::find,
        kmp_textbook::find,
        kmp_textbook_nextval::find
    )]
    by: Find<Counted>,
) {
    assert_eq!(search_comparisons(by, "aabaabaafa", "aabaaf"), 10);
    assert_eq!(search_comparisons(by, &"a".repeat(1000), "ab"), 1999);
    let needles = short_strings(4, 3);
    for haystack in short_strings(6, 3) {
        for needle in &needles {
            let count = search_comparisons(by, &haystack, needle);
            assert!(count <= 2 * haystack.len(), "{needle:?} in {haystack:?}");
        }
    }
}

#[test]
fn only_brute_force_pays_for_the_needle_at_every_start() {
    let (haystack, needle) = ("a".repeat(400), "a".repeat(99) + "b");
    assert_eq!(
        search_comparisons(brute_force::find, &haystack, &needle),
        301 * 100
    );
    assert!(search_comparisons(z_function::find, &haystack, &needle) <= 2 * 400);
    // Short matches inside long ones must not make it forget the long ones.
    let stairs = "aaaaaaaaab".repeat(40);
    assert!(
        search_comparisons(z_function::find, &stairs, &(stairs[..200].to_owned() + "c")) <= 2 * 400
    );
}
