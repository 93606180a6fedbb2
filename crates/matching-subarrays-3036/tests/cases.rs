//! One table of cases for every approach, and every small input against the brute force.

use matching_subarrays_3036::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::short_strings;

fn brute_force(nums: &[i32], pattern: &[i32]) -> usize {
    brute_force::count_windows(nums, pattern)
}

fn kmp(nums: &[i32], pattern: &[i32]) -> usize {
    Solution::count_matching_subarrays(nums.into(), pattern.into()) as usize
}

#[rstest]
#[case::always_rising(&[1, 2, 3, 4, 5, 6], &[1, 1], 4)]
#[case::up_level_down(&[1, 4, 4, 1, 3, 5, 5, 3], &[1, 0, -1], 2)]
#[case::matches_overlap(&[1, 1, 1, 1], &[0, 0], 2)]
#[case::down_does_not_end_with_up(&[2, 1], &[1], 0)]
#[case::a_difference_would_overflow(&[i32::MIN, i32::MAX], &[1], 1)]
#[case::pattern_is_longer(&[1, 2], &[1, 1], 0)]
#[case::no_steps(&[7, 8], &[], 2)]
fn counts_the_windows(
    #[case] nums: &[i32],
    #[case] pattern: &[i32],
    #[case] expected: usize,
    #[values(brute_force, kmp)] by: fn(&[i32], &[i32]) -> usize,
) {
    assert_eq!(by(nums, pattern), expected);
}

#[test]
fn kmp_agrees_with_brute_force_on_every_small_input() {
    let numbers = |s: &String| {
        Vec::from_iter(
            s.bytes()
                .map(|character| i32::from(character) - i32::from(b'b')),
        )
    };
    let patterns = Vec::from_iter(short_strings(5, 4).iter().map(numbers));
    for nums in short_strings(9, 6).iter().map(numbers) {
        for pattern in &patterns {
            assert_eq!(
                kmp(&nums, pattern),
                brute_force(&nums, pattern),
                "{nums:?}, {pattern:?}"
            );
        }
    }
}
