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
pub mod builtin;
pub mod kmp;

/// The `kmp` command embeds the files here. Its traces find their lines by the variables' names,
/// so after renaming one, run `cargo test -p kmp-problems` too.
#[doc(hidden)]
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// LeetCode's entry point, on the [`kmp`] approach.
pub struct Solution;

impl Solution {
    /// Whether `goal` is a rotation of `s`.
    pub fn rotate_string(s: String, goal: String) -> bool {
        kmp::is_rotation(s.as_bytes(), goal.as_bytes())
    }
}
