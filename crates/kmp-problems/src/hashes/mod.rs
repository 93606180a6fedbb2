//! Catches and names a polynomial hash whose hit is not verified.
//!
//! Two pieces of one length collide when their differences, letter by letter, weigh 0. So it does
//! not matter how letters become numbers (`c`, `c - 'a'`, plus one).

mod blame;
mod hash;
mod in_code;
mod lattice;
mod popular;

pub use blame::{Claim, Claims, blame};
pub use in_code::Hashes;
pub use popular::thue_morse;
