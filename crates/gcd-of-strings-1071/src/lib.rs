//! LeetCode 1071: what is the longest block that both `str1` and `str2` are copies of?
//!
//! Each module is one approach, with a function `longest_block` that gives its length, or 0 if
//! there is none. An empty string has none.
//!
//! ```
//! use gcd_of_strings_1071::{Solution, kmp};
//!
//! assert_eq!(kmp::longest_block(b"ABABAB", b"ABAB"), 2);
//! assert_eq!(Solution::gcd_of_strings("AAAAAA".into(), "AAAA".into()), "AA");
//! ```

pub mod brute_force;
pub mod concatenation;
pub mod kmp;

/// The `kmp` command embeds the files here. Its traces find their lines by the variables' names,
/// so after renaming one, run `cargo test -p kmp-problems` too.
#[doc(hidden)]
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// LeetCode's entry point, on the [`kmp`] approach.
pub struct Solution;

impl Solution {
    /// The longest block that both strings are copies of, or the empty string.
    pub fn gcd_of_strings(str1: String, str2: String) -> String {
        let length = kmp::longest_block(str1.as_bytes(), str2.as_bytes());
        // Another block begins there, or nothing does, so this never cuts a character in two.
        str1[..length].to_string()
    }
}
