//! The cases: generated, the same on every run, and all within the problem's limits.

mod case;
pub mod pairs;
pub mod singles;
pub mod strings;
mod suite;

pub use case::Case;
pub use suite::*;
