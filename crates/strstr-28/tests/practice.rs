//! Write 28 yourself, below, and test it with
//!
//!     cargo test -p strstr-28 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// The index at which `needle` first occurs in `haystack`, or -1.
    ///
    /// The tests go beyond LeetCode's: an empty needle is found at 0, the strings may hold any
    /// characters, and an index counts bytes.
    pub fn str_str(haystack: String, needle: String) -> i32 {
        todo!("find {needle:?} in {haystack:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::str_str)];
