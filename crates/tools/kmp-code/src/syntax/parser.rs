//! From text to a labelled tree.

use super::config::SyntaxConfig;
use super::corrections::{self, Corrections};
use super::kind::Kind;
use super::source_file::SourceFile;

pub struct Parser {
    config: &'static SyntaxConfig,
    corrections: Option<Corrections>,
}

impl Parser {
    pub const fn new(config: &'static SyntaxConfig) -> Self {
        Self {
            config,
            corrections: None,
        }
    }

    pub const fn with_corrections(mut self, corrections: Corrections) -> Self {
        self.corrections = Some(corrections);
        self
    }

    /// Any text will do. What the grammar cannot read has no labels.
    pub fn parse(&self, text: impl Into<String>) -> SourceFile {
        let mut file = SourceFile::labelled(text.into(), self.config);
        if let Some(corrections) = &self.corrections {
            file.nodes = corrections::apply(&file, corrections);
        }
        file.nodes[0].kinds.insert(Kind::Block);
        file.nodes[0].kinds.insert(Kind::Scope);
        file
    }
}
