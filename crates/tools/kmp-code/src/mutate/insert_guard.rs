//! A test left out of a condition or from around a statement, or a test too many.

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::replace_operator::OPPOSITE;
use super::target::{Target, as_operand};
use crate::analysis::Role;
use crate::syntax::{Kind, Node, Part};
use crate::transform::statements::{dedented, guarded, replace};

pub(super) const LEFT_OUT: Message = id::bug_missing_guard;
const MEMBERSHIP_TESTS: [&str; 4] = ["in", "contains", "includes", "Contains"];

type Guard = (Priority, String);

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let mut all = Vec::new();
    for &node in &target.nodes {
        if let Some(condition) = node.part(Part::Condition).or_else(|| returned_test(node)) {
            all.extend(in_a_condition(target, node, condition));
        }
        if let Some((left, right)) = node.operands().filter(|_| node.is_connective()) {
            all.extend([left, right].map(|kept| {
                Mutation::replacing(Priority::Occasional, id::bug_extra_test, node, kept.text())
            }));
        }
    }
    let writes = target.statements().filter(|statement| {
        statement
            .core()
            .is_any(&[Kind::Assignment, Kind::Update, Kind::Append])
    });
    for statement in writes.filter(|statement| statement.is_in_a_loop()) {
        all.extend(
            guards(target, statement, statement)
                .into_iter()
                .map(|(priority, guard)| {
                    let edit =
                        replace(statement, &guarded(&guard, &dedented(statement), statement));
                    Mutation::new(
                        priority.much_lower(),
                        LEFT_OUT,
                        statement.line(),
                        vec![edit],
                    )
                }),
        );
    }
    all
}

/// The value that a node returns, if that is the result of a test.
pub(super) fn returned_test(node: Node) -> Option<Node> {
    let value = if node.is(Kind::Tail) {
        node
    } else {
        node.part(Part::Value).filter(|_| node.is(Kind::Return))?
    }
    .unwrapped();
    let is_test = value.is_comparison()
        || value.is_connective()
        || [value.operator(), value.name()]
            .iter()
            .any(|word| MEMBERSHIP_TESTS.contains(word));
    is_test.then_some(value)
}

fn in_a_condition(target: &Target, owner: Node, condition: Node) -> Vec<Mutation> {
    let (templates, text) = (target.templates, condition.text());
    let mut guards = guards(target, owner, condition);
    if !owner.is_in_a_loop() {
        let pairs = target.pairs_of_lengths(owner).into_iter();
        guards.extend(
            pairs.map(|(first, second)| (Priority::Common, format!("{first} == {second}"))),
        );
    }
    let conjunct = if condition.operator() == templates.or {
        as_operand(condition)
    } else {
        text.into()
    };
    let mut all = Vec::from_iter(guards.into_iter().map(|(priority, guard)| {
        Mutation::replacing(
            priority,
            LEFT_OUT,
            condition,
            format!("{guard} {} {conjunct}", templates.and),
        )
    }));
    for variable in target.variables.within(condition, Role::Integer) {
        all.extend([-1, 0].map(|value| {
            Mutation::replacing(
                Priority::Common,
                LEFT_OUT,
                condition,
                format!("{} == {value} {} {text}", variable.name, templates.or),
            )
        }));
    }
    all.push(Mutation::replacing(
        Priority::VeryRare,
        OPPOSITE,
        condition,
        [templates.not, &as_operand(condition)].concat(),
    ));
    all
}

/// Tests that `guarded`, which is part of `statement`, may need to pass first.
fn guards(target: &Target, statement: Node, guarded: Node) -> Vec<Guard> {
    [
        on_indices(target, guarded),
        on_integers(target, statement, guarded),
        on_lengths(target, statement, guarded),
    ]
    .concat()
}

fn on_indices(target: &Target, guarded: Node) -> Vec<Guard> {
    let mut guards = Vec::new();
    for access in guarded.all(Kind::Subscript) {
        let Some((sequence, index)) = access.element_access() else {
            continue;
        };
        if target.variables.role(sequence) == Some(Role::Table) {
            guards.extend([">", ">="].map(|comparison| {
                (
                    Priority::Occasional,
                    format!("{} {comparison} 0", access.text()),
                )
            }));
        }
        let limits = target
            .variables
            .visible(guarded.start(), Role::Integer)
            .into_iter();
        let limits = limits
            .filter(|limit| target.is_fixed(limit, guarded))
            .map(|limit| limit.name.to_string());
        guards.extend(
            limits
                .chain(target.lengths_of(sequence.text()))
                .map(|limit| (Priority::Common, format!("{} < {limit}", index.text()))),
        );
    }
    guards
}

fn on_integers(target: &Target, statement: Node, guarded: Node) -> Vec<Guard> {
    let visible = target.variables.visible(guarded.start(), Role::Integer);
    let mut guards = Vec::new();
    for variable in &visible {
        let name = variable.name;
        let is_near = variable.is_used_in(statement);
        let base = if is_near {
            Priority::Common.lower_unless(variable.is_used_in(guarded))
        } else {
            Priority::Rare
        };
        guards.extend([
            (base, format!("{name} > 0")),
            (base, format!("{name} >= 0")),
        ]);
        for other in visible.iter().filter(|other| is_near && other.name != name) {
            let is_limit = target.is_fixed(other, guarded) && !target.is_fixed(variable, guarded);
            let (base, other) = (if is_limit { base } else { base.much_lower() }, other.name);
            guards.push((base, format!("{name} < {other}")));
            let rarer = [
                format!("{name} <= {other}"),
                format!("{other} % {name} == 0"),
                format!("{name} % {other} == 0"),
                format!("{name} >= {other}"),
                format!("{name} >= {other} - 1"),
            ];
            guards.extend(rarer.map(|guard| (base.much_lower(), guard)));
        }
    }
    guards
}

fn on_lengths(target: &Target, statement: Node, guarded: Node) -> Vec<Guard> {
    let mut counters = target.variables.visible(guarded.start(), Role::Integer);
    counters
        .retain(|variable| variable.is_used_in(statement) && !target.is_fixed(variable, guarded));
    let mut guards = Vec::new();
    for length in target
        .object_parameters(statement)
        .into_iter()
        .flat_map(|name| target.lengths_of(name))
    {
        for counter in &counters {
            guards.push((Priority::Rare, format!("{} < {length}", counter.name)));
            guards.push((
                Priority::VeryRare,
                format!("{length} % {} == 0", counter.name),
            ));
        }
    }
    guards
}
