//! One too many or too few: in an index, a bound, a first value or a result.

use std::iter::successors;

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::{Kind, Node, Part};
use crate::transform::TextEdit;

const STEPS: [(i64, Message); 2] = [(1, id::bug_one_too_few), (-1, id::bug_one_too_many)];

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let mut all = Vec::new();
    for expression in target.integer_expressions() {
        all.extend(
            match (expression.small_integer(), constant_addend(expression)) {
                (Some(value), _) => of_a_literal(expression, value, Priority::VeryCommon),
                (_, Some(sum)) => of_an_addend(sum),
                _ => of_a_whole(expression),
            },
        );
    }
    for &node in &target.nodes {
        if let Some(value) = node
            .small_integer()
            .filter(|_| node.parent().is_none_or(|up| up.small_integer().is_none()))
        {
            all.extend(of_a_literal(node, value, Priority::Common));
        } else if is_a_factor(node) && target.variables.is_integer(node) {
            all.extend(of_a_factor(node));
        }
    }
    all
}

fn of_a_literal(literal: Node, value: i64, priority: Priority) -> Vec<Mutation> {
    let suffix = literal
        .text()
        .trim_start_matches(|first: char| first == '-' || first.is_ascii_digit());
    let with = |priority, bug, value: i64| {
        Mutation::replacing(priority, bug, literal, format!("{value}{suffix}"))
    };
    let mut all = Vec::from(STEPS.map(|(step, bug)| with(priority, bug, value + step)));
    if literal.parent().is_some_and(Node::is_sum) {
        all.retain(|mutation| !mutation.edits[0].text.starts_with('-'));
    } else if value.abs() == 1 {
        all.push(with(priority.lower(), id::bug_sign, -value));
    }
    all
}

/// The term of a sum that adds or subtracts a literal: `i + 1` in `i + 1 - m`.
fn constant_addend(sum: Node) -> Option<Node> {
    let mut sums =
        successors(Some(sum), |node| node.part(Part::Left)).take_while(|node| node.is_sum());
    sums.find(|node| {
        node.part(Part::Right)
            .and_then(Node::small_integer)
            .is_some()
    })
}

fn of_an_addend(sum: Node) -> Vec<Mutation> {
    let Some((left, right)) = sum.operands() else {
        return Vec::new();
    };
    let value = right.small_integer().unwrap_or(0) * if sum.operator() == "-" { -1 } else { 1 };
    let mutation = |(step, bug)| {
        let priority = Priority::Classic.lower_unless(value + step == 0);
        Mutation::new(
            priority,
            bug,
            right.line(),
            vec![TextEdit::new(left.end()..right.end(), added(value + step))],
        )
    };
    STEPS.map(mutation).into()
}

fn of_a_whole(expression: Node) -> Vec<Mutation> {
    // Changing the right side of a comparison has the same effect, and reads better.
    let priority = if expression.owner(Part::Left).is_some() {
        Priority::Rare
    } else {
        Priority::VeryCommon
    };
    STEPS
        .map(|(step, bug)| Mutation::appending(priority, bug, expression, added(step)))
        .into()
}

fn is_a_factor(node: Node) -> bool {
    node.is_named()
        && !node.is(Kind::Binary)
        && node
            .parent()
            .is_some_and(|parent| matches!(parent.operator(), "*" | "/" | "//" | "%"))
}

fn of_a_factor(factor: Node) -> Vec<Mutation> {
    // The length of a new list, as in `[0] * n`, is as common a place as an index.
    let is_a_length = factor
        .parent()
        .and_then(Node::operands)
        .is_some_and(|(left, _)| left.is(Kind::List));
    let priority = if is_a_length {
        Priority::VeryCommon
    } else {
        Priority::Occasional
    };
    let mutation = |(step, bug)| {
        Mutation::replacing(
            priority,
            bug,
            factor,
            format!("({}{})", factor.text(), added(step)),
        )
    };
    STEPS.map(mutation).into()
}

fn added(value: i64) -> String {
    match value {
        0 => String::new(),
        ..0 => format!(" - {}", -value),
        _ => format!(" + {value}"),
    }
}
