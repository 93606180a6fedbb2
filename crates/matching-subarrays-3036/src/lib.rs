//! LeetCode 3036: how many windows of `nums` go up, stay level and go down as `pattern` says?
//!
//! Each module is one approach, with a function `count_windows`. In a pattern, 1 is up, 0 is level
//! and -1 is down.
//!
//! ```
//! use matching_subarrays_3036::{Solution, kmp};
//!
//! assert_eq!(kmp::count_windows(&[1, 4, 4, 1, 3, 5, 5, 3], &[1, 0, -1]), 2);
//! assert_eq!(Solution::count_matching_subarrays(vec![1, 1, 1, 1], vec![0, 0]), 2);
//! ```

pub mod brute_force;
pub mod kmp;

/// The `kmp` command embeds the files here. Its traces find their lines by the variables' names,
/// so after renaming one, run `cargo test -p kmp-problems` too.
#[doc(hidden)]
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// LeetCode's entry point, on the [`kmp`] approach.
pub struct Solution;

impl Solution {
    /// How many windows match. They may overlap.
    pub fn count_matching_subarrays(nums: Vec<i32>, pattern: Vec<i32>) -> i32 {
        kmp::count_windows(&nums, &pattern) as i32
    }
}
