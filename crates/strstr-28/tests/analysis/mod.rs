//! How many comparisons the approaches make, counted on characters that log each one.

use pretty_assertions::assert_eq;
use rstest::rstest;
use strstr_28::*;
use test_support::{Counted, comparisons, counted, short_strings, watch};

use crate::Find;

/// The comparisons of the search alone: an empty haystack costs only the table.
fn search_comparisons(find: Find<Counted>, haystack: &str, needle: &str) -> usize {
    let input = format!("haystack = {haystack:?}, needle = {needle:?}");
    let (haystack, needle) = (counted(haystack), counted(needle));
    // The test's name says which approach this is.
    let test = std::thread::current();
    watch(test.name().unwrap_or("find"), &input, || {
        comparisons(|| find(&haystack, &needle)) - comparisons(|| find(&[], &needle))
    })
}

#[rstest]
fn kmp_makes_at_most_two_comparisons_a_character(
    #[values(
        kmp::find,
        kmp_minus_one::find,
        kmp_shifted::find,
        kmp_nextval::find,
        kmp_textbook::find,
        kmp_textbook_nextval::find,
        three_branches::find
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
