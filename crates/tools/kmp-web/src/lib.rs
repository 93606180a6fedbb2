//! The site's practice page, and the judge's host in it.
//!
//! [`page`] makes the HTML. The script in `script/` sends each click to a worker, which calls
//! `exports`. That does a [`Job`], and sends back the [`Piece`]s of its report. `host` has the
//! learner's code run in further workers. Both are built only for wasm32.
//!
//! It serves the site alone, and is no public API.
#![allow(missing_docs)]

#[cfg(target_arch = "wasm32")]
pub mod exports;
#[cfg(target_arch = "wasm32")]
mod host;
mod input;
mod job;
pub mod page;
mod piece;
mod report;
#[cfg(any(test, target_arch = "wasm32"))]
mod stopwatch;

pub use job::{Job, read_source};
pub use piece::Piece;
