//! The cases of 3036: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::always_rising(&[1, 2, 3, 4, 5, 6], &[1, 1], 4)]
#[case::up_level_down(&[1, 4, 4, 1, 3, 5, 5, 3], &[1, 0, -1], 2)]
// Edge cases, and inputs that expose one mistake each.
#[case::matches_overlap(&[1, 1, 1, 1], &[0, 0], 2)]
#[case::down_does_not_end_with_up(&[2, 1], &[1], 0)]
#[case::a_difference_would_overflow(&[i32::MIN, i32::MAX], &[1], 1)]
#[case::pattern_is_longer(&[1, 2], &[1, 1], 0)]
#[case::no_steps(&[7, 8], &[], 2)]
fn counts_the_windows(#[case] nums: &[i32], #[case] pattern: &[i32], #[case] expected: i32) {
    check(nums, pattern, expected);
}

#[test]
fn counts_the_windows_of_every_short_list() {
    // `abc` becomes -1, 0, 1.
    let numbers =
        |s: String| -> Vec<i32> { s.bytes().map(|byte| byte as i32 - 'b' as i32).collect() };
    let patterns: Vec<_> = short_strings(5, 4).into_iter().map(numbers).collect();
    for nums in short_strings(9, 6).into_iter().map(numbers) {
        let step = |pair: &[i32]| (pair[1] - pair[0]).signum();
        let steps: Vec<i32> = nums.windows(2).map(step).collect();
        for pattern in &patterns {
            let starts = (0..nums.len()).filter(|&start| steps[start..].starts_with(pattern));
            check(&nums, pattern, starts.count() as i32);
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(Vec<i32>, Vec<i32>) -> i32);

fn check(nums: &[i32], pattern: &[i32], expected: i32) {
    let input = format!("nums = {nums:?}, pattern = {pattern:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(nums.into(), pattern.into()));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
