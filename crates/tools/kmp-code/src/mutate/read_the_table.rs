//! The wrong border taken from a finished table: the largest entry, or only the longest border.

use kmp_messages::id;

use super::mutation::{Mutation, Priority};
use super::target::{Target, as_operand};
use crate::analysis::Role;
use crate::syntax::{Kind, Node, Part};
use crate::transform::statements::{Slot, guarded, replace};

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let after_the_loops = |node: &Node| !node.is_in_a_loop();
    let maxima = target.nodes.iter().copied().filter(after_the_loops);
    let tests = target.all(Kind::If).filter(after_the_loops);
    maxima
        .flat_map(|node| last_for_the_largest(target, node))
        .chain(tests.flat_map(|test| along_the_chain(target, test)))
        .collect()
}

fn last_for_the_largest(target: &Target, node: Node) -> Vec<Mutation> {
    let (priority, tables) = match table_in_a_maximum(target, node) {
        Some(table) => (Priority::VeryCommon, vec![table]),
        None if is_a_running_value(target, node) => {
            let tables = target.variables.visible(node.start(), Role::Table);
            (
                Priority::Occasional,
                tables.iter().map(|table| table.name).collect(),
            )
        }
        None => return Vec::new(),
    };
    let entries = tables
        .into_iter()
        .flat_map(|table| last_entries(target, table, node));
    entries
        .map(|entry| Mutation::replacing(priority, id::bug_not_the_last_entry, node, entry))
        .collect()
}

/// For `max(table)`, however a language spells that.
fn table_in_a_maximum<'a>(target: &Target, node: Node<'a>) -> Option<&'a str> {
    let takes_a_maximum = |call: Node| call.name().to_lowercase().starts_with("max");
    let mut names = node
        .descendants()
        .filter(|&name| target.variables.is_in_scope(name));
    let is_an_expression =
        node.is_any(&[Kind::Call, Kind::Unary]) && node.owner(Part::Object).is_none();
    let first = names.next().filter(|_| is_an_expression)?;
    let is_a_table = target.variables.role(first) != Some(Role::Integer);
    (is_a_table
        && node.all(Kind::Call).any(takes_a_maximum)
        && names.all(|name| name.text() == first.text()))
    .then(|| first.text())
}

/// Whether it reads an integer that an earlier loop has been setting.
fn is_a_running_value(target: &Target, name: Node) -> bool {
    let variable = target
        .variables
        .named_by(name)
        .filter(|variable| variable.role == Role::Integer);
    name.owner(Part::Target).is_none()
        && variable
            .zip(name.outermost_function())
            .is_some_and(|(variable, function)| {
                let mut writes = variable.writes(function).into_iter();
                writes.any(|write| write.is_in_a_loop() && write.end() < name.start())
            })
}

fn last_entries(target: &Target, table: &str, near: Node) -> Vec<String> {
    if target.templates.has_negative_indices {
        return vec![format!("{table}[-1]")];
    }
    // An array behind a pointer has only its string's length.
    let strings = target.object_parameters(near).into_iter();
    let lengths = [table]
        .into_iter()
        .chain(strings)
        .flat_map(|name| target.lengths_of(name));
    lengths
        .map(|length| format!("{table}[{length} - 1]"))
        .collect()
}

/// A test of `border = table[…]` becomes a loop that goes on to the shorter borders.
fn along_the_chain(target: &Target, test: Node) -> Vec<Mutation> {
    let (Some(condition), Some(body), Some(function)) = (
        test.part(Part::Condition),
        test.part(Part::Body),
        test.enclosing(Kind::Function),
    ) else {
        return Vec::new();
    };
    let earlier = function
        .descendants()
        .filter(|write| write.end() < test.start() && !write.is_in_a_loop());
    let mut borders = earlier
        .flat_map(Node::assignments)
        .filter_map(|(name, value)| {
            let (table, _) = value?.element_access()?;
            (table.is_name() && condition.mentions(name.text()))
                .then(|| (name.text(), table.text()))
        });
    let Some((border, table)) = borders.next_back() else {
        return Vec::new();
    };
    let templates = target.templates;
    let chain = |goes_on: String| {
        let step = format!("{border} = {table}[{border} - 1]{}", templates.terminator);
        let test = guarded(
            &format!("{border} > 0 {} {goes_on}", templates.and),
            &step,
            test,
        );
        test.replacen("if", templates.while_keyword, 1)
    };
    let mutation = |edits| {
        Mutation::new(
            Priority::Common,
            id::bug_only_the_longest_border,
            test.line(),
            edits,
        )
    };
    let only_resets =
        matches!(body.statements()[..], [only] if only.first_token().text() == border);
    let holds = if condition.is_connective() {
        as_operand(condition)
    } else {
        condition.text().into()
    };
    if only_resets && !test.has_else() {
        return vec![mutation(vec![replace(test, &chain(holds))])];
    }
    let slots = test
        .statement()
        .and_then(Node::parent)
        .into_iter()
        .flat_map(Slot::all_in);
    let before_it = slots.filter(|slot| slot.next() == test.statement());
    let fails = format!("{}({})", templates.not, condition.text());
    before_it
        .flat_map(|slot| {
            [&fails, &holds].map(|goes_on| mutation(slot.insert(&chain(goes_on.clone()))))
        })
        .collect()
}
