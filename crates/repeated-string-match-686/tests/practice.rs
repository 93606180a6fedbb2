//! Write 686 yourself, below, and test it with
//!
//!     cargo test -p repeated-string-match-686 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// The fewest copies of `a`, end to end, that contain `b`, or -1.
    ///
    /// The tests go beyond LeetCode's: an empty `b` takes 0 copies, `a` may be empty too, and the
    /// strings may hold any characters.
    pub fn repeated_string_match(a: String, b: String) -> i32 {
        todo!("repeat {a:?} until it contains {b:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::repeated_string_match)];
