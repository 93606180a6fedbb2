//! LeetCode 3031: each round drops the first `k` characters of `word` and appends any `k`. What is
//! the fewest rounds, at least one, after which it can be `word` again?
//!
//! Each module is one approach, with a function `fewest_rounds`.
//!
//! ```
//! use revert_word_3031::{Solution, kmp};
//!
//! assert_eq!(kmp::fewest_rounds(b"abacaba", 3), 2);
//! assert_eq!(Solution::minimum_time_to_initial_state("abacaba".into(), 4), 1);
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
    /// The fewest rounds. `k` must be at least 1.
    pub fn minimum_time_to_initial_state(word: String, k: i32) -> i32 {
        kmp::fewest_rounds(word.as_bytes(), k as usize) as i32
    }
}
