//! Write 3036 yourself, below, and test it with
//!
//!     cargo test -p matching-subarrays-3036 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// How many windows of `nums` go up (1), stay level (0) and go down (-1) as `pattern` says.
    ///
    /// The tests go beyond LeetCode's: a number may be any `i32`, either list may be empty or the
    /// longer one, and an empty pattern matches each number.
    pub fn count_matching_subarrays(nums: Vec<i32>, pattern: Vec<i32>) -> i32 {
        todo!("count {pattern:?} in the steps of {nums:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::count_matching_subarrays)];
