//! Write down the step from each number to the next. The steps are a text over three symbols, and
//! the windows that match are the occurrences of `pattern` in it.

use prefix_table::prefix_table;

/// How many windows of `nums` have the steps in `pattern`. With no steps, each number is a window.
///
/// O(n + m) time and space.
pub fn count_windows(nums: &[i32], pattern: &[i32]) -> usize {
    if pattern.is_empty() {
        return nums.len();
    }
    count_occurrences(&steps(nums), pattern)
}

/// 1 where the next number is greater, 0 where it is equal, and -1 where it is less.
#[doc(hidden)]
pub fn steps(nums: &[i32]) -> Vec<i32> {
    let step = |pair: &[i32]| pair[1].cmp(&pair[0]) as i32;
    nums.windows(2).map(step).collect()
}

#[doc(hidden)]
pub fn count_occurrences<T: PartialEq>(text: &[T], pattern: &[T]) -> usize {
    let table = prefix_table(pattern);
    let (mut matched, mut count) = (0, 0);
    for character in text {
        while matched > 0 && *character != pattern[matched] {
            matched = table[matched - 1];
        }
        if *character == pattern[matched] {
            matched += 1;
        }
        if matched == pattern.len() {
            count += 1;
            // Not 0: the next occurrence may begin inside this one.
            matched = table[matched - 1];
        }
    }
    count
}
