//! Reads the shape of a solution's source, and lists small edits of it. It knows no problem, and
//! of a language only what a [`Dialect`] says.
//!
//! Start with [`Code`]: tokens, and a tree of statements that is good enough for every language
//! that we have. It needs no more, since each edit is compiled and run before anyone sees it.
//! Then read [`edits`].
//!
//! It serves the `kmp` command alone, and is no public API.
#![allow(missing_docs)]

pub mod analysis;
mod code;
mod constants;
mod declarations;
mod dialect;
pub mod edits;
mod fuel;
pub mod mutate;
mod signs;
pub mod splice;
mod statements;
pub mod syntax;
mod terms;
mod tokens;
pub mod transform;
mod variables;

pub use code::Code;
pub use constants::Constants;
pub use dialect::{Blocks, Dialect, Rewrite};
pub use signs::Feature;
pub use statements::Statement;
pub use tokens::{Kind, Token};
