//! Typed values and signatures: reading them as people paste and save them, and printing them.
//! It knows no problem.
//!
//! Start with [`Value`] and [`Signature`], then [`Cases`].
//!
//! It serves the `kmp` command and the site, and is no public API.
#![allow(missing_docs)]

mod cases;
pub mod compact;
mod decode;
pub mod files;
mod paste;
mod signature;
pub mod text;
mod tree;
mod value;

pub use cases::{Cases, Remark};
pub use decode::{decode_code, encoding_by_name};
pub use encoding_rs::Encoding;
pub use signature::{Parameter, Signature};
pub use tree::{Node, Tree};
pub use value::{Type, Value, check_length};
