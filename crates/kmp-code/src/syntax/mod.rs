//! Parses a file with tree-sitter, and labels its nodes in terms that all languages share.
//!
//! A language's query does the labelling. In each of its patterns, a capture with a capital, such
//! as `@While`, gives a node that [`Kind`]. One in lower case, such as `@condition`, makes a node
//! that [`Part`] of the pattern's outermost labelled node. One that starts with `_` is only for a
//! predicate.

mod config;
mod kind;
mod node;
mod source_file;
mod structure;

pub use config::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
pub use kind::{Kind, Part};
pub use node::Node;
pub use source_file::SourceFile;
