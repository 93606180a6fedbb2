//! What can be told about a file without running it.

pub(crate) mod constants;
pub mod reachability;
pub(crate) mod variables;

pub use constants::Constants;
pub use variables::{Role, Variables};
