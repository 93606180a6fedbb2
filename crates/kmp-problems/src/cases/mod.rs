//! The cases: generated, the same on every run, and all within the problem's limits.

pub mod pairs;
pub mod singles;
pub mod strings;
mod suite;

pub use suite::*;
