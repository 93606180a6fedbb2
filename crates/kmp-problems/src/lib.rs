//! Each problem's facts, cases, mistakes and trace. It knows nothing of arguments or the terminal.
//!
//! Start with [`Problem`], and then any one folder in `problems`. `cases`, `hashes` and `mistakes`
//! hold what the problems share.
//!
//! It serves the `kmp` command alone, and is no public API.
#![allow(missing_docs)]

mod approach;
mod cases;
pub mod export;
mod hashes;
mod judging;
mod mistakes;
mod problem;
mod problems;

#[cfg(test)]
mod tests;

pub use approach::{Approach, DEFAULT_APPROACH};
pub use cases::strings;
pub use problem::Problem;
pub use problems::{PROBLEMS, find};
