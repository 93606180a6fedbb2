//! The site's player: `kmp trace`, `kmp table --trace` and `kmp table --check`, for a browser.
//!
//! [`page()`] is its HTML. The script in that, `form.js`, calls `exports`, which is built for wasm32.
//!
//! It serves the site alone, and is no public API.
#![allow(missing_docs)]

#[cfg(target_arch = "wasm32")]
pub mod exports;
mod form;
mod page;
mod reply;

pub use form::{Form, TABLE, new_input};
pub use page::page;
pub use reply::{Reply, check_table, pasted_cases};
