//! What the tests of several crates share. Only tests depend on it, and it depends on nothing.
//!
//! Start with [`short_strings()`], which feeds every exhaustive test, and [`watch`], through which
//! every solution is called.

mod counting;
mod pages;
mod short_strings;
mod watchdog;

pub use counting::{Counted, comparisons, counted};
pub use pages::{assert_current, read, root};
pub use short_strings::short_strings;
pub use watchdog::watch;
