//! LeetCode 1668: how many copies of `word`, in a row, occur in `sequence`?
//!
//! Each module is one approach, with a function `most_copies`. An empty word gives 0.
//!
//! ```
//! use max_repeating_1668::{Solution, kmp};
//!
//! assert_eq!(kmp::most_copies(b"ababc", b"ab"), 2);
//! assert_eq!(Solution::max_repeating("abxab".into(), "ab".into()), 1);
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
    /// The most copies of `word`, end to end, that `sequence` contains.
    pub fn max_repeating(sequence: String, word: String) -> i32 {
        kmp::most_copies(sequence.as_bytes(), word.as_bytes()) as i32
    }
}
