//! The cases: generated, the same on every run, and all within the problem's limits.

mod case;
mod clues;
mod family;
pub(crate) mod pairs;
pub(crate) mod singles;
pub mod strings;
mod suite;
mod words;

pub use case::{Case, Scale};
pub(crate) use suite::*;
