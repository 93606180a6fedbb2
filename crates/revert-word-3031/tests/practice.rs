//! Write 3031 yourself, below, and test it with
//!
//!     cargo test -p revert-word-3031 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// Each round drops the first `k` characters and appends any `k`. The fewest rounds, at least
    /// one, after which it can be `word` again.
    ///
    /// The tests go beyond LeetCode's: `word` may be empty, or shorter than `k`.
    pub fn minimum_time_to_initial_state(word: String, k: i32) -> i32 {
        todo!("get {word:?} back, {k} characters a round")
    }
}

const APPROACHES: &[cases::Approach] =
    &[("your solution", Solution::minimum_time_to_initial_state)];
