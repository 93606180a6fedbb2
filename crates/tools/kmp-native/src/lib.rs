//! The judge's host on a real machine: compilers, processes and the cache. It decides nothing.
//!
//! Start with [`NativeHost`]. `toolchains` has a folder for each language.
//!
//! It serves the `kmp` command alone, and is no public API.
#![allow(missing_docs)]

mod cache;
mod context;
pub mod file_lock;
mod host;
pub mod interrupt;
mod process;
mod program;
mod toolchain;
mod toolchains;
mod tools;
mod wait;

pub use futures_lite::future::block_on;
pub use host::NativeHost;
pub use process::handle_signals;
