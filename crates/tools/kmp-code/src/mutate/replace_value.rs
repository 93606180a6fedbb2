//! The wrong value assigned in a loop: `j = 0` or `j -= 1` for an entry of the table, and the like.

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::{Target, as_operand};
use crate::analysis::Role;
use crate::syntax::{Kind, Node, Part};

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let writes = target
        .statements()
        .map(Node::core)
        .filter(|node| node.is_any(&[Kind::Assignment, Kind::Update]) && node.is_in_a_loop());
    let mut all = Vec::new();
    for write in writes {
        let [(written, value)] = write.assignments()[..] else {
            continue;
        };
        if !target.variables.is_integer(written) {
            continue;
        }
        let assign = |(priority, bug, value): (Priority, Message, String)| {
            Mutation::replacing(
                priority,
                bug,
                write,
                format!("{} = {value}", written.text()),
            )
        };
        let others = other_values(target, write, written, value).into_iter();
        all.extend(
            others
                .map(|(priority, value)| (priority, id::bug_value, value))
                .map(assign),
        );
        let reduced = value
            .into_iter()
            .flat_map(|value| reduced_values(write, written, value));
        all.extend(
            reduced
                .map(|value| (Priority::Occasional, id::bug_missing_remainder, value))
                .map(assign),
        );
    }
    all
}

fn other_values(
    target: &Target,
    write: Node,
    written: Node,
    value: Option<Node>,
) -> Vec<(Priority, String)> {
    let mut values = vec![(Priority::Rare, "0".to_string())];
    let variable = target.variables.named_by(written);
    if let Some(variable) = variable.filter(|_| !matches!(write.operator(), "+=" | "++")) {
        let reads_a_table = value.is_some_and(|value| value.all(Kind::Subscript).next().is_some());
        let priority = Priority::Common.lower_unless(!reads_a_table);
        values.extend(
            target
                .fallback_entries(variable, write.start())
                .into_iter()
                .map(|entry| (priority, entry)),
        );
    }
    if write.operator() == "=" {
        for other in target
            .variables
            .visible(write.start(), Role::Integer)
            .into_iter()
            .filter(|other| other.name != written.text())
        {
            values.extend([
                (Priority::Rare, other.name.into()),
                (Priority::VeryRare, format!("{} + 1", other.name)),
            ]);
        }
    }
    values
}

/// The value, modulo each modulus that the function uses elsewhere.
fn reduced_values(write: Node, written: Node, value: Node) -> Vec<String> {
    let whole = match write.operator().strip_suffix('=') {
        _ if value.operator() == "%" => return Vec::new(),
        Some("") => as_operand(value),
        Some(operator) => format!("({} {operator} {})", written.text(), as_operand(value)),
        None => return Vec::new(),
    };
    let remainders = write
        .outermost_function()
        .into_iter()
        .flat_map(Node::descendants)
        .filter(|node| node.operator() == "%");
    remainders
        .filter_map(|remainder| Some(format!("{whole} % {}", remainder.part(Part::Right)?.text())))
        .collect()
}
