//! Write 1910 yourself, below, and test it with
//!
//!     cargo test -p remove-occurrences-1910 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// What is left of `s` after removing the leftmost `part` for as long as there is one.
    ///
    /// The tests go beyond LeetCode's: an empty `part` removes nothing, `s` may be empty too, and the
    /// strings may hold any characters.
    pub fn remove_occurrences(s: String, part: String) -> String {
        todo!("remove {part:?} from {s:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::remove_occurrences)];
