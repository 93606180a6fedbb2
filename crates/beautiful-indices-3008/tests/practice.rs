//! Write 3008 yourself, below, and test it with
//!
//!     cargo test -p beautiful-indices-3008 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// The starts of `a` in `s` that are at most `k` from a start of `b`, ascending.
    ///
    /// The tests go beyond LeetCode's: `k` may be 0, and an empty string starts at every index from
    /// 0 to `s.len()`.
    pub fn beautiful_indices(s: String, a: String, b: String, k: i32) -> Vec<i32> {
        todo!("find {a:?} within {k} of {b:?} in {s:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::beautiful_indices)];
