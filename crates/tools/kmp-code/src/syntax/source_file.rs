//! A parsed file. Its tree is copied into a flat list, so that no walk of it recurses.

use std::collections::HashMap;
use std::ops::{ControlFlow, Range};

use tree_sitter::{ParseOptions, Parser, QueryCursor, StreamingIterator, Tree};

use super::config::{CompiledQuery, Grammar, Label, SyntaxConfig};
use super::kind::{KindSet, Part};

/// Parsers report progress about once in a hundred operations. A real file of 1 MiB needs far
/// fewer reports than this; on some junk, recovery from errors would take minutes.
const MAX_PROGRESS_REPORTS: usize = 50_000;
/// Matching a query takes time in proportion to depth at each node. No real solution is this deep.
const DEEPEST_LABELLED: u32 = 250;

#[derive(Clone)]
pub struct SourceFile {
    pub(super) text: String,
    pub(super) config: &'static SyntaxConfig,
    /// In pre-order, without comments. The first is the whole file.
    pub(super) nodes: Vec<NodeData>,
    has_errors: bool,
}

#[derive(Clone, Default)]
pub(super) struct NodeData {
    /// Indices into the grammar's tables of names. 0 is no field.
    pub(super) grammar_kind: u16,
    pub(super) field: u16,
    pub(super) is_named: bool,
    pub(super) bytes: Range<usize>,
    /// Counted from 1.
    pub(super) first_line: usize,
    pub(super) last_line: usize,
    pub(super) parent: Option<usize>,
    /// The index after its last descendant.
    pub(super) end: usize,
    pub(super) kinds: KindSet,
    pub(super) parts: Vec<(Part, usize)>,
}

impl SourceFile {
    /// As the grammar and its query have it.
    pub(super) fn labelled(text: String, config: &'static SyntaxConfig) -> Self {
        let compiled = config.grammar.compiled();
        let mut file = Self {
            nodes: vec![NodeData {
                bytes: 0..text.len(),
                end: 1,
                ..NodeData::default()
            }],
            text,
            config,
            has_errors: true,
        };
        if let Some(tree) = parse_tree(&file.text, &config.grammar) {
            file.has_errors = tree.root_node().has_error();
            let indices = file.copy_nodes(&tree);
            file.label_nodes(&tree, compiled, &indices);
        }
        file
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn config(&self) -> &'static SyntaxConfig {
        self.config
    }

    /// Whether the grammar failed on some of it. The compiler may still accept it.
    pub fn has_errors(&self) -> bool {
        self.has_errors
    }

    /// Gives the index of each of tree-sitter's nodes, by its id.
    fn copy_nodes(&mut self, tree: &Tree) -> HashMap<usize, usize> {
        let mut cursor = tree.walk();
        let mut indices = HashMap::from([(cursor.node().id(), 0)]);
        // For each level that the cursor is below, the node that gets the children.
        let mut parents = vec![0];
        let mut has_next = cursor.goto_first_child();
        while has_next {
            let (node, parent) = (cursor.node(), parents[parents.len() - 1]);
            let is_skipped = (node.is_extra() && !node.is_error()) || node.is_missing();
            let mut owner = parent;
            if !is_skipped && !self.config.transparent.contains(&node.kind()) {
                owner = self.nodes.len();
                indices.insert(node.id(), owner);
                self.nodes.push(NodeData {
                    grammar_kind: node.kind_id(),
                    field: cursor.field_id().map_or(0, u16::from),
                    is_named: node.is_named(),
                    bytes: node.byte_range(),
                    first_line: node.start_position().row + 1,
                    last_line: node.end_position().row + 1,
                    parent: Some(parent),
                    end: owner + 1,
                    ..NodeData::default()
                });
            }
            if !is_skipped && cursor.goto_first_child() {
                parents.push(owner);
                continue;
            }
            while has_next && !cursor.goto_next_sibling() {
                if let Some(finished) = parents.pop() {
                    self.nodes[finished].end = self.nodes.len();
                }
                has_next = cursor.goto_parent() && !parents.is_empty();
            }
        }
        indices
    }

    fn label_nodes(
        &mut self,
        tree: &Tree,
        compiled: &CompiledQuery,
        indices: &HashMap<usize, usize>,
    ) {
        let mut cursor = QueryCursor::new();
        cursor.set_max_start_depth(Some(DEEPEST_LABELLED));
        let mut matches = cursor.matches(&compiled.query, tree.root_node(), self.text.as_bytes());
        while let Some(found) = matches.next() {
            let (mut outermost, mut parts) = (usize::MAX, Vec::new());
            for capture in found.captures() {
                let Some(&index) = indices.get(&capture.node.id()) else {
                    continue;
                };
                match compiled.labels[capture.index as usize] {
                    Label::Kind(kind) => {
                        self.nodes[index].kinds.insert(kind);
                        outermost = outermost.min(index);
                    }
                    Label::Part(part) => parts.push((part, index)),
                    Label::None => {}
                }
            }
            if let Some(node) = self.nodes.get_mut(outermost) {
                node.parts.extend(parts);
            }
        }
        for node in &mut self.nodes {
            node.parts.sort_by_key(|&(part, index)| (index, part as u8));
            node.parts.dedup();
        }
    }
}

fn parse_tree(text: &str, grammar: &Grammar) -> Option<Tree> {
    let mut parser = Parser::new();
    parser.set_language(&grammar.language()).ok()?;
    let mut reports = 0;
    let mut is_affordable = |_: &_| {
        reports += 1;
        if reports > MAX_PROGRESS_REPORTS {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    };
    let options = ParseOptions::new().progress_callback(&mut is_affordable);
    let mut read = |at: usize, _| text.as_bytes().get(at..).unwrap_or_default();
    parser.parse_with_options(&mut read, None, Some(options))
}
