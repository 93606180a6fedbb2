//! Adds probes to a solution: calls that log where it is, and what its variables hold.
//!
//! Each probe has a [`Site`], and logs that site's index. `insertions` says where probes go, `names`
//! which variables they log, and `probes` how they are spelt.

mod insertions;
mod names;
mod probes;

pub use names::{CharacterComparison, Operand, character_comparisons, header, sequence_name};

use crate::analysis::reachability::reachable_from;
use crate::syntax::{Kind, Node, Part};
use crate::transform::TextEdit;
use insertions::Instrumenter;

/// The walk that inserts probes recurses. No real solution is this deep, or this long.
const DEEPEST: usize = 100;
const MAX_NODES: usize = 5000;

/// How much is logged.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// Calls, iterations and slices: what running time comes from.
    Work,
    Everything,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Probe {
    /// The statement is about to run.
    Statement,
    /// The loop begins an iteration.
    Iteration,
    /// The function has been called.
    Enter,
    /// The function ends here. It logs the result, if there is one.
    Return,
    /// Logs the index of the subscript.
    Index,
    /// Logs the slice or the substring.
    Slice,
    /// Logs the variable, which has just been given a value.
    Write,
    /// Logs the variable, which code elsewhere may have changed.
    Read,
    /// Logs a table after the loop that fills it. The judge may then overwrite its entries.
    Fill,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Site<'a> {
    pub probe: Probe,
    /// For a probe that logs a variable, this names it.
    pub node: Node<'a>,
    /// The function that the probe is in.
    pub function: Node<'a>,
    /// The function that declares the variable. A field or a global variable has none.
    pub owner: Option<Node<'a>>,
}

pub struct Instrumentation<'a> {
    pub sites: Vec<Site<'a>>,
    pub edits: Vec<TextEdit>,
}

/// Instruments `entry` and all that it uses. `prefix` stands for `kmp_`.
///
/// Types are not known here, so a compiler may refuse a probe. A line that is in `refused` once
/// gets no probe with a value, and one that is there twice gets none at all.
pub fn instrument<'a>(
    entry: Node<'a>,
    detail: Detail,
    prefix: &str,
    refused: &[usize],
) -> Option<Instrumentation<'a>> {
    let definitions = reachable_from(entry);
    let nodes = Vec::from_iter(definitions.iter().flat_map(|node| node.descendants()));
    if nodes.len() > MAX_NODES
        || nodes
            .iter()
            .any(|node| node.ancestors().nth(DEEPEST).is_some())
    {
        return None;
    }
    let mut instrumenter = Instrumenter::new(entry.file(), detail, prefix, refused);
    definitions
        .into_iter()
        .for_each(|definition| instrumenter.visit(definition));
    Some(instrumenter.finish())
}

/// A lambda that is one expression has no place for a statement, and counts as part of what is around it.
fn has_statements(node: Node) -> bool {
    node.is(Kind::Function)
        && node
            .part(Part::Body)
            .is_some_and(|body| body.is(Kind::Block))
}

fn function_of(node: Node) -> Option<Node> {
    [node]
        .into_iter()
        .chain(node.ancestors())
        .find(|&outer| has_statements(outer))
}
