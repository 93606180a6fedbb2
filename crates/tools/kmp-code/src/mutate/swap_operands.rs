//! Two things exchanged: arguments, operands, or two variables throughout a statement.

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::{Kind, Node, Part};
use crate::transform::TextEdit;

const EXCHANGED: Message = id::bug_exchanged;

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let mut all = Vec::new();
    for &node in &target.nodes {
        let listed = if node.is(Kind::Tuple) {
            node.elements()
        } else {
            node.parts(Part::Argument).collect()
        };
        all.extend(
            listed
                .windows(2)
                .map(|pair| swap(Priority::Occasional, pair[0], pair[1])),
        );
        if let Some((left, right)) = node.operands() {
            let joins_strings = node.operator() == "+" && !target.variables.is_integer(node);
            if node.is_connective()
                || joins_strings
                || matches!(node.operator(), "-" | "/" | "//" | "%")
            {
                // In `a + b + c`, the first and the last.
                let first = left
                    .part(Part::Left)
                    .filter(|_| joins_strings)
                    .unwrap_or(left);
                all.push(swap(
                    Priority::Common.lower_unless(node.is_sum()),
                    first,
                    right,
                ));
            }
        }
    }
    all.extend(
        target
            .statements()
            .flat_map(|statement| of_two_variables(target, statement)),
    );
    all
}

fn swap(priority: Priority, first: Node, second: Node) -> Mutation {
    let edits = vec![
        TextEdit::replace(first, second.text()),
        TextEdit::replace(second, first.text()),
    ];
    Mutation::new(priority, EXCHANGED, first.line(), edits)
}

fn of_two_variables(target: &Target, statement: Node) -> Vec<Mutation> {
    let own_names = statement
        .all(Kind::Identifier)
        .filter(|name| name.statement() == Some(statement));
    let uses =
        Vec::from_iter(own_names.filter_map(|name| Some((name, target.variables.role(name)?))));
    let mut all = Vec::new();
    for (place, &(first, role)) in uses.iter().enumerate() {
        let partners = uses[place + 1..]
            .iter()
            .filter(|&&(other, its_role)| its_role == role && other.text() != first.text());
        for &(second, _) in partners {
            let exchanged = |&(name, _): &(Node, _)| match name.text() {
                text if text == first.text() => Some(TextEdit::replace(name, second.text())),
                text => (text == second.text()).then(|| TextEdit::replace(name, first.text())),
            };
            all.push(swap(Priority::Occasional, first, second));
            all.push(Mutation::new(
                Priority::Occasional,
                EXCHANGED,
                first.line(),
                uses.iter().filter_map(exchanged).collect(),
            ));
        }
    }
    all
}
