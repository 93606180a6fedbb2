//! Write 459 yourself, below, and test it with
//!
//!     cargo test -p repeated-substring-459 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// Whether `s` is two or more copies of one block.
    ///
    /// The tests go beyond LeetCode's: the empty string is not, and `s` may hold any characters.
    pub fn repeated_substring_pattern(s: String) -> bool {
        todo!("is {s:?} one block repeated?")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::repeated_substring_pattern)];
