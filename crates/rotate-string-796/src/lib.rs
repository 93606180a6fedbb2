//! LeetCode 796: does moving some characters from the front of `s` to its back give `goal`?
//!
//! Each module is one approach, with a function `is_rotation`. Every string, the empty one too, is
//! a rotation of itself.
//!
//! ```
//! use rotate_string_796::{Solution, kmp};
//!
//! assert!(kmp::is_rotation(b"abcde", b"cdeab"));
//! assert!(!Solution::rotate_string("abcde".into(), "abced".into()));
//! ```

pub mod brute_force;
pub mod kmp;

#[doc(hidden)]
pub mod sources;

/// LeetCode's entry point, on the [`kmp`] approach.
pub struct Solution;

impl Solution {
    /// Whether `goal` is a rotation of `s`.
    pub fn rotate_string(s: String, goal: String) -> bool {
        kmp::is_rotation(s.as_bytes(), goal.as_bytes())
    }
}
