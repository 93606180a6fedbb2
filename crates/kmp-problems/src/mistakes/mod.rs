//! The catalogue of known mistakes, as wrong solutions that can be run.
//!
//! Mistakes in KMP's two loops are here. Those in one problem's own rule are in its folder.

mod catalogue;
mod diagnose;
mod kmp;

pub use catalogue::{Mistakes, WrongSolution, in_either_loop, in_the_table};
pub use diagnose::{describe, diagnose};
pub use kmp::{Bug, Kmp};
