//! A whole term of a sum that is missing, wrong, or one too many.

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::{Target, as_operand};
use crate::analysis::Role;
use crate::syntax::{Kind, Node, Part};

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let mut all = Vec::from_iter(
        target
            .integer_expressions()
            .into_iter()
            .flat_map(|expression| with_a_variable(target, expression)),
    );
    for &sum in target.nodes.iter().filter(|node| node.is_sum()) {
        if let Some((left, _)) = sum
            .operands()
            .filter(|(_, right)| right.small_integer().is_none())
        {
            all.push(Mutation::replacing(
                Priority::Rare,
                id::bug_extra_term,
                sum,
                left.text(),
            ));
        }
    }
    all
}

fn with_a_variable(target: &Target, expression: Node) -> Vec<Mutation> {
    const LEFT_OUT: Message = id::bug_missing_term;
    let is_index = expression.owner(Part::Index).is_some();
    let is_result = expression.is(Kind::Tail)
        || expression
            .with_wrappers()
            .owner(Part::Value)
            .is_some_and(|owner| owner.is(Kind::Return));
    let literals = Vec::from_iter(
        [expression]
            .into_iter()
            .chain(expression.named_children().filter(|_| expression.is_sum()))
            .filter(|part| part.small_integer().is_some()),
    );

    let mut all = Vec::new();
    for variable in target.variables.visible(expression.start(), Role::Integer) {
        let name = variable.name;
        if variable.is_used_in(expression) {
            continue;
        }
        if is_index && target.is_fixed(variable, expression) {
            let wrapped = format!("{} % {name}", as_operand(expression));
            all.push(Mutation::replacing(
                Priority::Rare,
                id::bug_no_wrapping,
                expression,
                wrapped,
            ));
        }
        if is_index || is_result {
            all.push(Mutation::appending(
                Priority::Rare,
                LEFT_OUT,
                expression,
                format!(" + {name}"),
            ));
            all.push(Mutation::appending(
                Priority::VeryRare,
                LEFT_OUT,
                expression,
                format!(" - {name}"),
            ));
        }
        let priority = Priority::Rare.lower_unless(expression.is_sum());
        all.extend(literals.iter().map(|&literal| {
            Mutation::replacing(priority, id::bug_number_for_a_variable, literal, name)
        }));
    }
    all
}
