//! Finds the function to call, and the least change that lets a file run if it does not as written.
//!
//! Every change here only blanks text. So lines keep their numbers, and a mutation of the result
//! fits the user's own text too.

pub(crate) mod entry_point;
mod fences;
mod supertypes;
pub(crate) mod workarounds;
