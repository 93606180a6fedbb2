//! One operator or word for a related one.

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::{Kind, Node, Part};

pub(super) const OPPOSITE: Message = id::bug_opposite;
pub(super) const ROUNDING: Message = id::bug_rounding;
const OPERATOR: Message = id::bug_operator;

/// Either of each pair may stand for the other, where the token passes the test.
struct Replacement {
    priority: Priority,
    bug: Message,
    applies: fn(&Target, Node) -> bool,
    pairs: &'static [[&'static str; 2]],
}

#[rustfmt::skip]
const REPLACEMENTS: [Replacement; 9] = [
    Replacement { priority: Priority::VeryCommon, bug: id::bug_neighbouring_comparison, applies: is_an_operator,
        pairs: &[["<", "<="], [">", ">="]] },
    Replacement { priority: Priority::VeryCommon, bug: id::bug_range, applies: anywhere,
        pairs: &[["..", "..="], ["..<", "..."]] },
    Replacement { priority: Priority::VeryCommon, bug: id::bug_connective, applies: is_an_operator,
        pairs: &[["&&", "||"], ["and", "or"]] },
    Replacement { priority: Priority::Common, bug: OPPOSITE, applies: anywhere,
        pairs: &[
            ["==", "!="], ["===", "!=="], ["true", "false"], ["True", "False"], ["min", "max"],
            ["break", "continue"], ["left", "right"], ["Left", "Right"], ["any", "all"],
            ["some", "every"], ["find", "rfind"], ["indexOf", "lastIndexOf"],
            ["startswith", "endswith"], ["startsWith", "endsWith"], ["starts_with", "ends_with"],
            ["first", "last"], ["front", "back"], ["bisect_left", "bisect_right"],
            ["lower_bound", "upper_bound"],
        ] },
    Replacement { priority: Priority::Common, bug: ROUNDING, applies: anywhere,
        pairs: &[["floor", "ceil"]] },
    Replacement { priority: Priority::Common, bug: OPERATOR, applies: works_on_integers,
        pairs: &[["+", "-"], ["++", "--"], ["+=", "-="]] },
    Replacement { priority: Priority::Occasional, bug: id::bug_comparison, applies: works_on_integers,
        pairs: &[
            ["<", ">"], ["<=", ">="], ["<", ">="], [">", "<="], ["==", ">="], ["==", "<="],
            ["==", ">"], ["==", "<"], ["!=", ">"], ["!=", "<"], ["===", ">="], ["===", ">"],
            ["!==", ">"], ["!==", "<"],
        ] },
    Replacement { priority: Priority::Occasional, bug: OPERATOR, applies: works_on_integers,
        pairs: &[["+=", "="]] },
    Replacement { priority: Priority::Rare, bug: OPERATOR, applies: works_on_integers,
        pairs: &[["*", "+"], ["%", "/"], ["%", "//"]] },
];

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let mut all = Vec::new();
    for &token in target.nodes.iter().filter(|node| node.is_token()) {
        for replacement in &REPLACEMENTS {
            let others =
                replacement
                    .pairs
                    .iter()
                    .filter_map(|&[first, second]| match token.text() {
                        text if text == first => Some(second),
                        text => (text == second).then_some(first),
                    });
            let fitting = others.filter(|other| {
                token.file().config().has_token(other) && (replacement.applies)(target, token)
            });
            all.extend(fitting.map(|other| {
                Mutation::replacing(replacement.priority, replacement.bug, token, other)
            }));
        }
    }
    all
}

fn anywhere(_: &Target, _: Node) -> bool {
    true
}

/// The `<` of a generic type is no operator.
fn is_an_operator(_: &Target, token: Node) -> bool {
    token.owner(Part::Operator).is_some()
}

fn works_on_integers(target: &Target, token: Node) -> bool {
    token.owner(Part::Operator).is_some_and(|operation| {
        let mut operands = operation.named_children();
        operation.is(Kind::Update)
            || (!operation.is(Kind::Unary)
                && operands.any(|operand| target.variables.is_integer(operand)))
    })
}
