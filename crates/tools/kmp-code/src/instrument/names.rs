//! Which variables a piece of code reads and writes.

use super::expressions::{inline_write, written_before};
use super::site::function_of;
use crate::analysis::Variables;
use crate::syntax::{Kind, Node, Part};

const EQUALITIES: [&str; 4] = ["==", "!=", "===", "!=="];
/// Statements that make a name refer to a variable further out.
const OUTER_DECLARATIONS: [&str; 2] = ["nonlocal", "global"];

/// One side of a comparison of two characters.
#[derive(Clone, Copy, PartialEq)]
pub enum Operand<'a> {
    /// A subscript of a named sequence.
    Element(Node<'a>),
    /// A variable that holds the character.
    Variable(Node<'a>),
}

/// An `==` or a `!=` of which one side, or each, is an element of a sequence.
#[derive(Clone, Copy)]
pub struct CharacterComparison<'a> {
    pub node: Node<'a>,
    pub operands: [Operand<'a>; 2],
}

pub fn character_comparisons(code: Node) -> Vec<CharacterComparison> {
    let operand = |side| match Node::unwrapped(side) {
        side if sequence_name(side).is_some() => Some(Operand::Element(side)),
        side => side.is_name().then_some(Operand::Variable(side)),
    };
    let comparisons = code
        .all(Kind::Binary)
        .filter(|node| EQUALITIES.contains(&node.operator()));
    comparisons
        .filter_map(|node| {
            let (left, right) = node.operands()?;
            let operands = [operand(left)?, operand(right)?];
            let has_an_element = operands
                .iter()
                .any(|side| matches!(side, Operand::Element(_)));
            has_an_element.then_some(CharacterComparison { node, operands })
        })
        .collect()
}

/// For `s[i]`, and for `s.as_bytes()[i]`: the name `s`.
pub fn sequence_name(subscript: Node) -> Option<Node> {
    let (object, _) = subscript
        .element_access()
        .filter(|_| subscript.parts(Part::Index).count() == 1)?;
    let viewed = object
        .part(Part::Callee)
        .filter(|_| object.name() == "as_bytes")
        .and_then(|callee| callee.part(Part::Object));
    Some(viewed.unwrap_or(object)).filter(|name| name.is_name())
}

/// The same, and for `grid[i][j]` too.
pub fn array_name(subscript: Node) -> Option<Node> {
    sequence_name(subscript).or_else(|| array_name(subscript.element_access()?.0))
}

/// `code` and the nodes below it, but for those in its own blocks and lambdas.
pub fn header(code: Node) -> impl Iterator<Item = Node> {
    let is_apart = move |inner: Node| {
        let is_nested_scope = inner.is(Kind::Scope) && inner != code.core();
        inner != code
            && (inner.is_any(&[Kind::Block, Kind::Function]) || inner.is_body() || is_nested_scope)
    };
    code.descendants().filter(move |&node| {
        let mut path = [node]
            .into_iter()
            .chain(node.ancestors())
            .take_while(|&outer| outer != code);
        !path.any(is_apart)
    })
}

/// The names that the [`header`] of `code` writes, but for those that are logged as it does so.
pub(super) fn written_in_header(code: Node) -> Vec<Node> {
    let logged_first = code
        .part(Part::Condition)
        .map_or(Vec::new(), written_before);
    let writes = header(code).filter(|&write| inline_write(write).is_none());
    let names = writes.flat_map(written_by);
    names.filter(|name| !logged_first.contains(name)).collect()
}

/// The names that `write` gives a value, in whole or in part.
pub(super) fn written_by<'a>(write: Node<'a>) -> Vec<Node<'a>> {
    let value = write.part(Part::Value).or(write.part(Part::Iterable));
    if value.is_some_and(|value| value.unwrapped().is(Kind::Function)) {
        return Vec::new();
    }
    let mut names = Vec::new();
    if value.is_some() || write.is(Kind::Parameter) {
        names.extend(write.bound_names());
    }
    if write.is_any(&[Kind::Assignment, Kind::Update, Kind::Append]) {
        // A list of lists is logged only by its lengths, so a write to an inner one shows nothing.
        let whole = |target: Node<'a>| {
            let outer = target
                .element_access()
                .map_or(target, |(sequence, _)| sequence);
            Some(outer.unwrapped()).filter(|name| name.is_name())
        };
        names.extend(
            write
                .parts(Part::Target)
                .flat_map(Node::elements)
                .filter_map(whole),
        );
    }
    // In a pattern, these look like names and bind nothing.
    let is_matched = |name: &Node| write.is(Kind::Binding) && matches!(name.text(), "_" | "None");
    names.retain(|name| !is_matched(name));
    names
}

/// The sequences that a loop gives entries.
pub(super) fn filled_by<'a>(outer_loop: Node<'a>) -> Vec<Node<'a>> {
    let writes = outer_loop
        .descendants()
        .filter(|node| node.is_any(&[Kind::Assignment, Kind::Update, Kind::Append]));
    let subscripted = Vec::from_iter(
        outer_loop
            .descendants()
            .filter_map(sequence_name)
            .map(Node::text),
    );
    writes
        .flat_map(written_by)
        .filter(|name| subscripted.contains(&name.text()))
        .collect()
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Declared<'a> {
    /// In this function.
    In(Node<'a>),
    /// As a field, or a global variable.
    Outside,
}

impl<'a> Declared<'a> {
    pub(super) fn function(self) -> Option<Node<'a>> {
        match self {
            Self::In(function) => Some(function),
            Self::Outside => None,
        }
    }
}

/// Where this variable is declared, for code at the byte `at`. `None` if it is no variable there.
pub(super) fn declaration<'a>(
    variables: &Variables<'a>,
    name: Node<'a>,
    at: usize,
) -> Option<Declared<'a>> {
    if name.is_name() && name.is(Kind::Member) {
        return Some(Declared::Outside);
    }
    let variable = variables.named_by(name)?;
    let function = function_of(variable.scope_at(at)?);
    let declares_it_outside = |statement: Node| {
        OUTER_DECLARATIONS.contains(&statement.first_token().text())
            && statement.mentions(name.text())
    };
    let function = match function {
        Some(function)
            if function
                .part(Part::Body)?
                .statements()
                .into_iter()
                .any(declares_it_outside) =>
        {
            function.parent().and_then(function_of)
        }
        _ => function,
    };
    Some(function.map_or(Declared::Outside, Declared::In))
}
