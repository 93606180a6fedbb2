//! The table behind Knuth–Morris–Pratt string matching, for slices of anything comparable.
//!
//! A *border* of a string is a shorter string that it both begins and ends with: `aabaa` has the
//! borders `aa`, `a` and the empty one. [`prefix_table`] holds the length of the longest border of
//! each prefix, and everything else here follows from it.
//!
//! Six different tables go by the name "next". For `aabaaf`:
//!
//! ```
//! use prefix_table::*;
//!
//! assert_eq!(prefix_table(b"aabaaf"), [0, 1, 0, 1, 2, 0]);
//! assert_eq!(minus_one_table(b"aabaaf"), [-1, 0, -1, 0, 1, -1]);
//! assert_eq!(shifted_table(b"aabaaf"), [-1, 0, 1, 0, 1, 2]);
//! assert_eq!(nextval_table(b"aabaaf"), [-1, -1, 1, -1, -1, 2]);
//! assert_eq!(textbook_table(b"aabaaf"), [0, 1, 2, 1, 2, 3]);
//! assert_eq!(textbook_nextval_table(b"aabaaf"), [0, 0, 2, 0, 0, 3]);
//! ```
//!
//! Lengths and positions count elements: bytes for `&[u8]`, characters for `&[char]`.

mod borders;
mod matcher;
mod minus_one;
mod nextval;
mod prefix;
mod shifted;
mod textbook;
mod textbook_nextval;

pub use borders::{borders, smallest_period};
pub use matcher::Matcher;
pub use minus_one::minus_one_table;
pub use nextval::nextval_table;
pub use prefix::prefix_table;
pub use shifted::shifted_table;
pub use textbook::textbook_table;
pub use textbook_nextval::textbook_nextval_table;

/// The `kmp` command embeds the files here. Its traces find their lines by the variables' names,
/// so after renaming one, run `cargo test -p kmp-problems` too.
#[doc(hidden)]
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");
