//! Adds probes to a solution: calls that log where it is, and what its variables hold.
//!
//! Each probe has a [`Site`], and logs that site's index. `insertions` says where probes go, `names`
//! and `expressions` what they log, and `probes` how they are spelt.

mod expressions;
mod insertions;
mod names;
mod probes;
mod site;

pub use names::{
    CharacterComparison, Operand, array_name, character_comparisons, header, sequence_name,
};
pub use site::{Detail, Instrumentation, Probe, Site};

use crate::analysis::reachability::reachable_from;
use crate::syntax::Node;
use insertions::Instrumenter;

/// The walk that inserts probes recurses. No real solution is this deep, or this long.
const DEEPEST: usize = 100;
const MAX_NODES: usize = 5000;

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
