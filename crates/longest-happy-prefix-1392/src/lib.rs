//! LeetCode 1392: the longest string, short of `s` itself, that `s` both begins and ends with.
//!
//! Each module is one approach, with a function `longest_border` that gives its length.
//!
//! ```
//! use longest_happy_prefix_1392::{Solution, kmp};
//!
//! assert_eq!(kmp::longest_border(b"ababab"), 4);
//! assert_eq!(Solution::longest_prefix("level".into()), "l");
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
    /// The longest border of `s`, which may be empty.
    pub fn longest_prefix(s: String) -> String {
        let border = kmp::longest_border(s.as_bytes());
        // A border ends as the string does, so this never cuts a character in two.
        s[..border].to_string()
    }
}
