//! Write 1397 yourself, below, and test it with
//!
//!     cargo test -p good-strings-1397 --test practice

#![allow(unreachable_pub, reason = "LeetCode writes `pub fn`")]

mod cases;

struct Solution;

impl Solution {
    /// How many strings of `n` letters, from `s1` to `s2`, lack `evil`, modulo 10^9 + 7.
    ///
    /// The tests go beyond LeetCode's: `n` may be 0, `s1` may come after `s2`, and every string
    /// holds an empty `evil`.
    pub fn find_good_strings(n: i32, s1: String, s2: String, evil: String) -> i32 {
        todo!("count the {n}-letter strings from {s1:?} to {s2:?} that lack {evil:?}")
    }
}

const APPROACHES: &[cases::Approach] = &[("your solution", Solution::find_good_strings)];
