//! LeetCode 28: where does `needle` first occur in `haystack`?
//!
//! Each module is one approach, with a function `find`. Start with [`brute_force`], then read
//! [`kmp`]. Positions count elements, and an empty needle is found at 0.
//!
//! ```
//! use strstr_28::{Solution, kmp};
//!
//! assert_eq!(kmp::find(b"aabaabaafa", b"aabaaf"), Some(3));
//! assert_eq!(Solution::str_str("hello".into(), "lol".into()), -1);
//! ```

pub mod automaton;
pub mod brute_force;
pub mod builtin;
pub mod every_occurrence;
pub mod kmp;
pub mod kmp_minus_one;
pub mod kmp_nextval;
pub mod kmp_shifted;
pub mod kmp_textbook;
pub mod kmp_textbook_nextval;
pub mod rabin_karp;
pub mod sliding_window;
pub mod three_branches;
pub mod tuned;
pub mod z_function;

/// The `kmp` command embeds the files here. Its traces find their lines by the variables' names,
/// so after renaming one, run `cargo test -p kmp-problems` too.
#[doc(hidden)]
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// LeetCode's entry point, on the [`kmp`] approach.
pub struct Solution;

impl Solution {
    /// The index of the first occurrence, or -1. It counts bytes, as `str::find` does.
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let start = kmp::find(haystack.as_bytes(), needle.as_bytes());
        start.map_or(-1, |start| start as i32)
    }
}
