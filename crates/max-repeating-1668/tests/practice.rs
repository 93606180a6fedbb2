//! Write 1668 yourself, below, and test it with
//!
//!     cargo test -p max-repeating-1668 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// The most copies of `word`, end to end, that `sequence` contains.
    ///
    /// The tests go beyond LeetCode's: an empty `word` gives 0, `sequence` may be empty too, and the
    /// strings may hold any characters.
    pub fn max_repeating(sequence: String, word: String) -> i32 {
        todo!("count the copies of {word:?} in a row in {sequence:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::max_repeating)];
