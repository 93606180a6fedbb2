//! LeetCode 686: how many copies of `a`, end to end, does it take to contain `b`?
//!
//! Each module is one approach, with a function `fewest_copies`. An empty `b` takes 0 copies of
//! anything, and no number of copies of an empty `a` contains any other `b`.
//!
//! ```
//! use repeated_string_match_686::{Solution, kmp};
//!
//! assert_eq!(kmp::fewest_copies(b"abcd", b"cdabcdab"), Some(3));
//! assert_eq!(Solution::repeated_string_match("ab".into(), "ac".into()), -1);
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
    /// The fewest copies of `a` that contain `b`, or -1.
    pub fn repeated_string_match(a: String, b: String) -> i32 {
        let copies = kmp::fewest_copies(a.as_bytes(), b.as_bytes());
        copies.map_or(-1, |copies| copies as i32)
    }
}
