//! Write 1392 yourself, below, and test it with
//!
//!     cargo test -p longest-happy-prefix-1392 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// The longest string, short of `s` itself, that `s` both begins and ends with.
    ///
    /// The tests go beyond LeetCode's: `s` may be empty, and may hold any characters.
    pub fn longest_prefix(s: String) -> String {
        todo!("find the longest border of {s:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::longest_prefix)];
