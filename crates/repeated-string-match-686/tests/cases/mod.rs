//! The cases of 686: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::spills_over_both_ends("abcd", "cdabcdab", 3)]
#[case::fits_exactly("a", "aa", 2)]
// Edge cases, and inputs that expose one mistake each.
#[case::foreign_character("ab", "ac", -1)]
#[case::needs_one_extra_copy("ab", "ba", 2)]
#[case::longest_overlap_is_the_wrong_one("abaa", "aabaa", 2)]
#[case::copy_in_the_middle_is_not_enough("ab", "aabb", -1)]
#[case::inside_one_copy("abc", "b", 1)]
#[case::no_character_is_a_separator("a#", "#a#a", 3)]
#[case::wide_characters("你好", "好你", 2)]
#[case::empty_b("a", "", 0)]
#[case::both_empty("", "", 0)]
#[case::empty_a("", "a", -1)]
fn counts_the_copies(#[case] a: &str, #[case] b: &str, #[case] expected: i32) {
    check(a, b, expected);
}

#[test]
fn counts_the_copies_of_every_short_string() {
    let targets = short_strings(7, 4);
    for a in short_strings(5, 3) {
        for b in &targets {
            let copies = (0..=b.len() + 2).find(|&copies| a.repeat(copies).contains(b));
            check(&a, b, copies.map_or(-1, |copies| copies as i32));
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String, String) -> i32);

fn check(a: &str, b: &str, expected: i32) {
    let input = format!("a = {a:?}, b = {b:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(a.into(), b.into()));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
