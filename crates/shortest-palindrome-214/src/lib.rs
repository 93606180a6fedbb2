//! LeetCode 214: the shortest palindrome that can be made by adding characters in front of `s`.
//!
//! Each module is one approach, with a function `make_palindrome` that reverses elements. Give it
//! characters: reversed bytes are not text.
//!
//! ```
//! use shortest_palindrome_214::{Solution, kmp};
//!
//! assert_eq!(kmp::make_palindrome(&['a', 'b']), ['b', 'a', 'b']);
//! assert_eq!(Solution::shortest_palindrome("aacecaaa".into()), "aaacecaaa");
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
    /// The shortest palindrome that ends with `s`. It reverses characters, not bytes.
    pub fn shortest_palindrome(s: String) -> String {
        let characters: Vec<char> = s.chars().collect();
        kmp::make_palindrome(&characters).into_iter().collect()
    }
}
