//! The wrong variable, or a call of the wrong function.

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::analysis::Role;
use crate::syntax::{Kind, Node, Part};

const VARIABLE: Message = id::bug_variable;

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let variables = target
        .all(Kind::Identifier)
        .flat_map(|name| another_variable(target, name));
    let lengths = target.all(Kind::Length).flat_map(|length| {
        let integers = target.variables.visible(length.start(), Role::Integer);
        integers
            .into_iter()
            .map(move |other| Mutation::replacing(Priority::Rare, VARIABLE, length, other.name))
    });
    variables
        .chain(lengths)
        .chain(
            target
                .all(Kind::Subscript)
                .flat_map(|entry| index_for_an_entry(target, entry)),
        )
        .chain(another_function(target))
        .collect()
}

fn another_variable(target: &Target, name: Node) -> Vec<Mutation> {
    // Where it is not in sight yet, it is being declared.
    let Some(own) = target
        .variables
        .named_by(name)
        .filter(|own| own.scope_at(name.start()).is_some())
    else {
        return Vec::new();
    };
    let others = target
        .variables
        .visible(name.start(), own.role)
        .into_iter()
        .filter(|other| other.name != own.name);
    others
        .map(|other| {
            let is_alike = target.is_fixed(own, name) == target.is_fixed(other, name);
            Mutation::replacing(
                Priority::Common.lower_unless(is_alike),
                VARIABLE,
                name,
                other.name,
            )
        })
        .collect()
}

/// `table[j - 1] != 0` for `j != 0`.
fn index_for_an_entry(target: &Target, entry: Node) -> Vec<Mutation> {
    let is_compared = entry
        .parent()
        .is_some_and(|outer| outer.is_comparison() || outer.is_connective())
        || entry.owner(Part::Condition).is_some();
    let index = entry
        .element_access()
        .filter(|&(table, _)| is_compared && target.variables.role(table) == Some(Role::Table));
    let names = index
        .into_iter()
        .flat_map(|(_, index)| target.variables.within(index, Role::Integer));
    names
        .map(|variable| {
            Mutation::replacing(
                Priority::Occasional,
                id::bug_entry_for_its_index,
                entry,
                variable.name,
            )
        })
        .collect()
}

/// A call of one of the file's functions, for another as it is called elsewhere.
fn another_function(target: &Target) -> Vec<Mutation> {
    let calls = Vec::from_iter(target.all(Kind::Call).filter(|&call| target.defines(call)));
    let arity = |call: &Node| call.parts(Part::Argument).count();
    let pairs = calls
        .iter()
        .flat_map(|call| calls.iter().map(move |other| (call, other)));
    pairs
        .filter(|(call, other)| arity(call) == arity(other))
        .filter_map(|(call, other)| call.part(Part::Callee).zip(other.part(Part::Callee)))
        .map(|(callee, other)| {
            Mutation::replacing(Priority::Occasional, id::bug_function, callee, other.text())
        })
        .collect()
}
