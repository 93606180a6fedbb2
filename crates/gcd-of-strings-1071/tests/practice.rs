//! Write 1071 yourself, below, and test it with
//!
//!     cargo test -p gcd-of-strings-1071 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// The longest block that both strings are copies of, or the empty string.
    ///
    /// The tests go beyond LeetCode's: an empty string has no block, and the strings may hold any
    /// characters.
    pub fn gcd_of_strings(str1: String, str2: String) -> String {
        todo!("find the longest block of both {str1:?} and {str2:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::gcd_of_strings)];
