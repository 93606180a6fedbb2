//! The ways to show a trace.

pub mod html;
pub mod json;
mod markup;
pub mod svg;
pub mod terminal;

pub use markup::{
    HEAD, PALETTE, STAGE_STYLE, ends_as_a_trace, escape, escape_attribute, escape_json, is_a_trace,
};
