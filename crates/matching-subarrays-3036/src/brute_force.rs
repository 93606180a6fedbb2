//! Test each window, step by step.

/// How many windows of `nums` have the steps in `pattern`. With no steps, each number is a window.
///
/// O(n·m) time, O(1) space.
pub fn count_windows(nums: &[i32], pattern: &[i32]) -> usize {
    let matches = |window: &&[i32]| {
        (0..pattern.len()).all(|at| window[at + 1].cmp(&window[at]) as i32 == pattern[at])
    };
    nums.windows(pattern.len() + 1).filter(matches).count()
}
