//! Parses a file with tree-sitter, and labels its nodes in terms that all languages share.
//!
//! A language's query does the labelling. In each of its patterns, a capture with a capital, such
//! as `@While`, gives a node that [`Kind`]. One in lower case, such as `@condition`, makes a node
//! that [`Part`] of the pattern's outermost labelled node. One that starts with `_` is only for a
//! predicate. A grammar that lacks blocks or precedence also brings [`Corrections`].

mod config;
mod corrections;
mod kind;
mod node;
mod parser;
mod precedence;
mod source_file;
mod structure;

pub use config::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
pub use corrections::{Corrections, Group};
pub use kind::{Kind, Part};
pub use node::Node;
pub use parser::Parser;
pub use precedence::{Fixity, Operator};
pub use source_file::SourceFile;
