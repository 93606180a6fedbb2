//! LeetCode 3008: which starts of `a` in `s` lie within `k` of a start of `b`?
//!
//! Each module is one approach, with a function `starts_near`. An empty string starts everywhere.
//!
//! ```
//! use beautiful_indices_3008::{Solution, kmp};
//!
//! assert_eq!(kmp::starts_near(b"abxxxab", b"ab", b"bx", 2), [0]);
//! assert_eq!(Solution::beautiful_indices("aaa".into(), "aa".into(), "aa".into(), 1), [0, 1]);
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
    /// Those starts of `a`, ascending. They count bytes.
    pub fn beautiful_indices(s: String, a: String, b: String, k: i32) -> Vec<i32> {
        let starts = kmp::starts_near(s.as_bytes(), a.as_bytes(), b.as_bytes(), k as usize);
        starts.into_iter().map(|start| start as i32).collect()
    }
}
