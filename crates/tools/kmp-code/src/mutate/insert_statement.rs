//! A statement left out: a reset, a step, a `break`, a fallback, an entry of a table.

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::analysis::variables::{Role, Variable};
use crate::syntax::{Kind, Node, Part};
use crate::transform::edit::fill;
use crate::transform::statements::{Slot, add_else};

const RESET: Message = id::bug_missing_reset;
const STEP: Message = id::bug_missing_step;
const ASSIGNMENT: Message = id::bug_missing_assignment;

struct Missing {
    priority: Priority,
    bug: Message,
    /// Without its terminator.
    statement: String,
}

fn missing(priority: Priority, bug: Message, statement: impl Into<String>) -> Missing {
    Missing {
        priority,
        bug,
        statement: statement.into(),
    }
}

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let terminated = |found: &Missing| [&found.statement, target.templates.terminator].concat();
    let mut all = Vec::new();
    for slot in target.bodies().flat_map(Slot::all_in) {
        let found = missing_at(target, slot).into_iter();
        all.extend(found.map(|found| {
            Mutation::new(
                found.priority,
                found.bug,
                slot.line(),
                slot.insert(&terminated(&found)),
            )
        }));
    }
    for conditional in target
        .all(Kind::If)
        .filter(|node| node.is_in_a_loop() && !node.has_else())
    {
        let Some(body) = conditional.part(Part::Body) else {
            continue;
        };
        let found = missing_at(
            target,
            Slot {
                body,
                place: body.statements().len(),
            },
        )
        .into_iter();
        all.extend(found.map(|found| {
            let edit = add_else(conditional, &terminated(&found));
            Mutation::new(
                found.priority.lower(),
                id::bug_missing_else,
                conditional.last_line(),
                vec![edit],
            )
        }));
    }
    all
}

fn missing_at(target: &Target, slot: Slot) -> Vec<Missing> {
    let outermost_loop = slot.body.enclosing_loops().last();
    let from = outermost_loop.map_or(slot.position(), Node::start);
    let function = slot.body.outermost_function().unwrap_or(slot.body);
    let mut counters = target.variables.visible(slot.position(), Role::Integer);
    counters.retain(|variable| {
        !variable.is_fixed(function)
            && variable
                .uses
                .iter()
                .any(|name| (from..function.end()).contains(&name.start()))
    });

    let mut all = resets_before_a_loop(slot, &counters);
    match slot.body.enclosing_loops().next() {
        Some(innermost) => all.extend(in_a_loop(target, slot, innermost, &counters)),
        None => all.extend(
            first_entries(target, slot)
                .into_iter()
                .chain(string_terminators(target, slot)),
        ),
    }
    all
}

fn resets_before_a_loop(slot: Slot, counters: &[&Variable]) -> Vec<Missing> {
    let next_loop = slot.next().filter(|next| next.core().is(Kind::Loop));
    let used = counters
        .iter()
        .filter(|counter| next_loop.is_some_and(|next| counter.is_used_in(next)));
    let values = [
        (Priority::Common, 0),
        (Priority::Occasional, -1),
        (Priority::Rare, 1),
    ];
    used.flat_map(|counter| {
        values.map(|(priority, value)| {
            missing(priority, RESET, format!("{} = {value}", counter.name))
        })
    })
    .collect()
}

fn in_a_loop(target: &Target, slot: Slot, innermost: Node, counters: &[&Variable]) -> Vec<Missing> {
    let statements = slot.body.statements();
    let is_empty = statements
        .iter()
        .all(|statement| statement.text() == target.templates.empty_statement);
    let is_last = slot.next().is_none();
    // Most statements that people forget are the last of their block.
    let base = if is_empty {
        Priority::Common
    } else {
        Priority::Occasional.lower_unless(is_last)
    };
    let has_increments = slot.body.file().all(Kind::Update).next().is_some();

    let mut all = Vec::new();
    if is_last {
        all.extend([
            missing(base, id::bug_missing_break, "break"),
            missing(base.lower(), id::bug_missing_continue, "continue"),
        ]);
    }
    for counter in counters {
        let (name, base) = (
            counter.name,
            base.lower_unless(counter.is_used_in(innermost)),
        );
        let step = |sign: &str| {
            if has_increments {
                format!("{name}{sign}{sign}")
            } else {
                format!("{name} {sign}= 1")
            }
        };
        let never_moves = counter.writes(innermost).is_empty();
        all.extend([
            missing(
                if never_moves {
                    base.min(Priority::Occasional)
                } else {
                    base
                },
                STEP,
                step("+"),
            ),
            missing(base, RESET, format!("{name} = 0")),
            missing(base.much_lower(), STEP, step("-")),
            missing(base.much_lower(), RESET, format!("{name} = -1")),
        ]);
        let fallbacks = target
            .fallback_entries(counter, slot.position())
            .into_iter();
        all.extend(
            fallbacks
                .map(|entry| missing(base, id::bug_missing_fallback, format!("{name} = {entry}"))),
        );
        for other in counters.iter().filter(|other| other.name != name) {
            all.push(missing(
                base.lower(),
                ASSIGNMENT,
                format!("{name} = {}", other.name),
            ));
            all.extend(with_an_entry(target, slot, base, counter, other));
        }
    }
    all
}

/// `table[index] = other`, and Z's `other = index + table[index]`.
fn with_an_entry(
    target: &Target,
    slot: Slot,
    base: Priority,
    index: &Variable,
    other: &Variable,
) -> Vec<Missing> {
    let mut all = Vec::new();
    for table in target.variables.visible(slot.position(), Role::Table) {
        let is_filled = table
            .writes(slot.body.file().root())
            .iter()
            .any(|write| write.is_in_a_loop());
        let entry = format!("{}[{}]", table.name, target.as_index(index));
        let priority = if is_filled {
            base.lower()
        } else {
            base.min(Priority::Common)
        };
        all.push(missing(
            priority,
            id::bug_unwritten_entry,
            format!("{entry} = {}", other.name),
        ));
        if slot.next().is_none() {
            all.push(missing(
                base.much_lower(),
                ASSIGNMENT,
                format!("{} = {} + {entry}", other.name, index.name),
            ));
        }
    }
    all
}

/// Right after a table is made, or right before the first loop.
fn first_entries(target: &Target, slot: Slot) -> Vec<Missing> {
    let is_loop = |statement: &Node| statement.core().is(Kind::Loop);
    let is_before_first_loop = slot.body.statements().iter().position(is_loop) == Some(slot.place);
    let integers = target.variables.visible(slot.position(), Role::Integer);
    let mut all = Vec::new();
    for table in target.variables.visible(slot.position(), Role::Table) {
        let is_new = slot
            .previous()
            .is_some_and(|previous| !is_loop(&previous) && table.is_used_in(previous));
        if is_new || is_before_first_loop {
            let values = ["-1", "0", "1"]
                .into_iter()
                .chain(integers.iter().map(|variable| variable.name));
            let entries = values.map(|value| (0, value)).chain([(1, "0")]);
            let priority = Priority::Common.lower_unless(is_new);
            all.extend(entries.map(|(index, value)| {
                missing(
                    priority,
                    id::bug_missing_first_entry,
                    format!("{}[{index}] = {value}", table.name),
                )
            }));
        }
    }
    all
}

/// After a statement that fills a buffer, at each length that the function has computed.
fn string_terminators(target: &Target, slot: Slot) -> Vec<Missing> {
    let (Some(template), Some(previous)) = (target.templates.string_terminator, slot.previous())
    else {
        return Vec::new();
    };
    let sizes = slot
        .body
        .all(Kind::Call)
        .flat_map(|call| call.parts(Part::Argument))
        .filter(|size| size.is(Kind::Binary));
    let less_the_terminator = sizes.map(|size| match size.operands() {
        Some((length, added)) if size.operator() == "+" && added.small_integer() == Some(1) => {
            length.text()
        }
        _ => size.text(),
    });
    let integers = target
        .variables
        .visible(slot.position(), Role::Integer)
        .into_iter()
        .map(|variable| variable.name);
    let ends = Vec::from_iter(integers.chain(less_the_terminator));
    let buffers = [Role::Object, Role::Table, Role::Other]
        .map(|role| target.variables.within(previous, role))
        .concat();
    let pairs = buffers
        .iter()
        .flat_map(|buffer| ends.iter().map(|end| fill(template, &[buffer.name, end])));
    pairs
        .map(|statement| missing(Priority::Occasional, id::bug_no_terminator, statement))
        .collect()
}
