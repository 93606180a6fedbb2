//! Catches and names a polynomial hash whose hit is not verified.
//!
//! Two pieces of one length collide when their differences, character by character, weigh 0. So it
//! does not matter how characters become numbers (`c`, `c - 'a'`, plus one).

mod claim;
mod hash;
mod lattice;
mod popular;
mod suspects;

pub use claim::Claim;
pub(crate) use claim::{Claims, first_collision};
pub use hash::Hash;
pub use suspects::{HashClues, Hashes};
