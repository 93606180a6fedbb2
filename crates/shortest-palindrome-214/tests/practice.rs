//! Write 214 yourself, below, and test it with
//!
//!     cargo test -p shortest-palindrome-214 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// The shortest palindrome that can be made by adding characters in front of `s`.
    ///
    /// The tests go beyond LeetCode's: `s` may hold any characters, so reverse those and not bytes.
    pub fn shortest_palindrome(s: String) -> String {
        todo!("make a palindrome of {s:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::shortest_palindrome)];
