//! The cases: generated, the same on every run for the same file, and all within the problem's limits.
//!
//! Each problem fills in a [`CasePlan`] from what the modules here share, and `judging` follows it.

mod case;
mod clues;
mod family;
pub(crate) mod pairs;
mod plan;
pub(crate) mod singles;
pub mod strings;
mod suite;
pub(crate) mod trees;
pub(crate) mod words;

pub use case::{Case, Scale};
pub use clues::Clues;
pub use family::Family;
pub(crate) use plan::CasePlan;
pub(crate) use suite::*;
