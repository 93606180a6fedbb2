//! LeetCode 1397: how many strings of `n` characters, from `s1` to `s2` in dictionary order, do not
//! hold `evil`?
//!
//! Each module is one approach, with a function `count_good`. The characters are a to z, and the
//! count is taken modulo 10^9 + 7.
//!
//! ```
//! use good_strings_1397::{Solution, kmp};
//!
//! assert_eq!(kmp::count_good(b"gx", b"gz", b"x"), 2);
//! assert_eq!(Solution::find_good_strings(2, "aa".into(), "da".into(), "b".into()), 51);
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
    /// The count. `n` is the length of `s1` and of `s2`.
    pub fn find_good_strings(_n: i32, s1: String, s2: String, evil: String) -> i32 {
        kmp::count_good(s1.as_bytes(), s2.as_bytes(), evil.as_bytes()) as i32
    }
}
