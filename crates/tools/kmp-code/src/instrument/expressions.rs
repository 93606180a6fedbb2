//! The expressions whose values are logged as they are worked out.

use crate::analysis::Variables;
use crate::syntax::{Kind, Node, Part};

/// Methods that give part of a string or a list.
const SLICING_METHODS: [&str; 5] = ["substring", "substr", "slice", "subList", "copyOfRange"];
/// Library functions that may go through the whole of a string or a list, in any case.
#[rustfmt::skip]
const SCANNING_FUNCTIONS: [&str; 36] = [
    "find", "rfind", "index", "indexOf", "lastIndexOf", "includes", "contains", "count", "strstr",
    "strpos", "in_array", "substr_count", "split", "explode", "replace", "replaceAll", "str_replace",
    "matches", "match", "search", "repeat", "reverse", "strrev", "join", "toString", "toCharArray",
    "sort", "sorted", "sum", "max", "min", "remove", "insert", "erase", "shift", "splice",
];

/// A variable that is written in the middle of an expression, as in `if (++j == m)`.
pub(super) struct InlineWrite<'a> {
    pub(super) name: Node<'a>,
    /// What the variable is beyond the expression's value.
    pub(super) offset: i64,
}

/// `None` for a whole statement, or a whole clause of a `for`. Probes follow those.
pub(super) fn inline_write(write: Node) -> Option<InlineWrite> {
    let has_a_value = write.file().config().templates.probes.write_has_a_value;
    if !write.is_any(&[Kind::Assignment, Kind::Update]) || !has_a_value(write.operator()) {
        return None;
    }
    let name = write.part(Part::Target).filter(|name| name.is_name())?;
    let is_a_clause_of = |outer: Node| {
        let condition = outer.part(Part::Condition);
        outer.is(Kind::Loop) && !condition.is_some_and(|condition| condition.contains(write))
    };
    let around = write.ancestors().find(|outer| outer.is_labelled())?;
    if write.statement()?.core() == write || is_a_clause_of(around) {
        return None;
    }
    let offset = match write.last_token().text() {
        "++" if write.is(Kind::Update) => 1,
        "--" if write.is(Kind::Update) => -1,
        _ => 0,
    };
    Some(InlineWrite { name, offset })
}

/// The variables that an `if` writes before its condition, as in Go's `if j++; j == m`.
pub(super) fn written_before(condition: Node) -> Vec<Node> {
    let header = condition
        .owner(Part::Condition)
        .filter(|owner| owner.is(Kind::If));
    let earlier = header
        .into_iter()
        .flat_map(Node::descendants)
        .take_while(|node| node.start() < condition.start());
    let writes = earlier.filter(|node| {
        node.is_any(&[Kind::Assignment, Kind::Update])
            && !node.is(Kind::Binding)
            && inline_write(*node).is_none()
    });
    let targets = writes.flat_map(|write| write.parts(Part::Target).flat_map(Node::elements));
    targets.filter(|target| target.is_name()).collect()
}

/// Whether it copies part of a string or a list.
pub(super) fn is_a_slice(node: Node) -> bool {
    let has_bounds = node.is(Kind::Subscript)
        && (node.is(Kind::Range)
            || node
                .part(Part::Index)
                .is_some_and(|index| index.is(Kind::Range)));
    let is_a_target = || {
        node.owner(Part::Target).is_some()
            || node
                .statement()
                .is_some_and(|statement| statement.first_token().text() == "del")
    };
    node.file().config().templates.probes.copies_slices
        && (has_bounds || calls_one_of(node, &SLICING_METHODS))
        && !is_a_target()
}

/// The string or the list that this library call, or this `in`, may go through.
pub(super) fn scanned_by<'a>(node: Node<'a>, variables: &Variables) -> Option<Node<'a>> {
    if node.file().config().templates.probes.moves_values {
        return None;
    } else if node.is(Kind::Binary) && node.operator().ends_with("in") {
        return node.part(Part::Right);
    }
    let mut arguments = node.parts(Part::Argument).peekable();
    // With an index, `pop` moves all that follows.
    let is_scanning = calls_one_of(node, &SCANNING_FUNCTIONS)
        || (calls_one_of(node, &["pop"]) && arguments.peek().is_some());
    if !is_scanning || node.calls_own_function() {
        return None;
    }
    let receiver = node
        .part(Part::Callee)?
        .part(Part::Object)
        .or(node.part(Part::Object));
    let holds_data = |operand: &Node| {
        variables.is_in_scope(*operand) || operand.is_any(&[Kind::Wrapper, Kind::Subscript])
    };
    receiver.into_iter().chain(arguments).find(holds_data)
}

fn calls_one_of(node: Node, names: &[&str]) -> bool {
    node.is(Kind::Call)
        && names
            .iter()
            .any(|name| name.eq_ignore_ascii_case(node.name()))
}
