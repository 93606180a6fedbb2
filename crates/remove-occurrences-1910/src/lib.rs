//! LeetCode 1910: what is left of `s` once the leftmost `part` has been removed, again and again?
//!
//! Each module is one approach, with a function `remove_all`. An empty part removes nothing.
//!
//! ```
//! use remove_occurrences_1910::{Solution, kmp};
//!
//! assert_eq!(kmp::remove_all(b"axxyyb", b"xy"), b"ab");
//! assert_eq!(Solution::remove_occurrences("aabababa".into(), "aba".into()), "ba");
//! ```

pub mod brute_force;
pub mod kmp;

/// The `kmp` command embeds the files here. Its traces find their lines by the variables' names,
/// so after renaming one, run `cargo test -p kmp-problems` too.
#[doc(hidden)]
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// LeetCode's entry point, on the [`kmp`] approach.
pub struct Solution;

impl Solution {
    /// What is left when `part` no longer occurs.
    pub fn remove_occurrences(s: String, part: String) -> String {
        let kept = kmp::remove_all(s.as_bytes(), part.as_bytes());
        // An occurrence is made of whole characters, so none is lost here.
        String::from_utf8_lossy(&kept).into_owned()
    }
}
