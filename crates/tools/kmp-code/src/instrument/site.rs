//! What a probe logs, and where it stands.

use crate::syntax::{Kind, Node, Part};
use crate::transform::TextEdit;

/// How much is logged.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// Calls, iterations, slices and what libraries are given: what running time comes from.
    Work,
    Everything,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Probe {
    /// The statement is about to run.
    Statement,
    /// The loop begins an iteration. For `Work`, so does a comprehension.
    Iteration,
    /// The function has been called.
    Enter,
    /// The function ends here. It logs the result, if there is one.
    Return,
    /// Logs the index of the subscript.
    Index,
    /// Logs the slice or the substring.
    Slice,
    /// Logs the string or the list that a library call may go through. It is only for `Work`.
    Library,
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
    /// What the variable is beyond the value that is logged: 1 for `j++`, which gives the old one.
    pub offset: i64,
}

pub struct Instrumentation<'a> {
    pub sites: Vec<Site<'a>>,
    pub edits: Vec<TextEdit>,
}

/// A lambda that is one expression has no place for a statement, and counts as part of what is around it.
pub(super) fn has_statements(node: Node) -> bool {
    node.is(Kind::Function)
        && node
            .part(Part::Body)
            .is_some_and(|body| body.is(Kind::Block))
}

pub(super) fn function_of(node: Node) -> Option<Node> {
    [node]
        .into_iter()
        .chain(node.ancestors())
        .find(|&outer| has_statements(outer))
}
