//! LeetCode 459: is `s` two or more copies of one block?
//!
//! Each module is one approach, with a function `is_repeated`. The empty string is not repeated.
//!
//! ```
//! use repeated_substring_459::{Solution, kmp};
//!
//! assert!(kmp::is_repeated(b"abcabcabcabc"));
//! assert!(!Solution::repeated_substring_pattern("ababa".into()));
//! ```

pub mod brute_force;
pub mod doubling;
pub mod kmp;

/// The `kmp` command embeds the files here. Its traces find their lines by the variables' names,
/// so after renaming one, run `cargo test -p kmp-problems` too.
#[doc(hidden)]
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// LeetCode's entry point, on the [`kmp`] approach.
pub struct Solution;

impl Solution {
    /// Whether `s` is two or more copies of one block.
    pub fn repeated_substring_pattern(s: String) -> bool {
        kmp::is_repeated(s.as_bytes())
    }
}
