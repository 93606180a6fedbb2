//! Changes a file's text, guided by its syntax tree.

pub(crate) mod edit;
mod rename;
pub(crate) mod statements;
mod steps;

pub use edit::{TextEdit, apply, blanked};
pub use rename::rename_top_level;
pub use steps::{call_counter, endless_loop, step_counter};
