//! What the tests of several crates share. Only tests depend on it, and it depends on nothing.
//!
//! Start with [`short_strings()`], which feeds every exhaustive test.

mod counting;
mod pages;
mod short_strings;

pub use counting::{Counted, comparisons, counted};
pub use pages::{assert_current, read, root};
pub use short_strings::short_strings;
