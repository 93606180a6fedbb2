//! Write 796 yourself, below, and test it with
//!
//!     cargo test -p rotate-string-796 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// Whether moving some characters from the front of `s` to its back gives `goal`.
    ///
    /// The tests go beyond LeetCode's: the strings may be empty, and may hold any characters.
    pub fn rotate_string(s: String, goal: String) -> bool {
        todo!("is {goal:?} a rotation of {s:?}?")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::rotate_string)];
