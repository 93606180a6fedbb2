//! A statement in the wrong order, or in the wrong block.

use std::cmp::Reverse;

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::{Kind, Node};
use crate::transform::statements::{Slot, dedented, remove};

/// How many slots a statement may be carried past. People misplace one by a line or two.
const FURTHEST: usize = 7;

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let mut slots = Vec::from_iter(target.bodies().flat_map(Slot::all_in));
    slots.sort_by_key(|slot| (slot.position(), Reverse(slot.body.start())));
    let mut all = Vec::new();
    for statement in target.statements() {
        let is_elsewhere = |slot: &Slot| {
            let is_its_own = [slot.previous(), slot.next()].contains(&Some(statement));
            slot.body.outermost_function() == statement.outermost_function()
                && !statement.contains(slot.body)
                && !is_its_own
        };
        let (earlier, later): (Vec<_>, Vec<_>) = slots
            .iter()
            .copied()
            .filter(is_elsewhere)
            .partition(|slot| slot.position() <= statement.start());
        for (distance, slot) in earlier
            .into_iter()
            .rev()
            .enumerate()
            .chain(later.into_iter().enumerate())
        {
            if let Some((priority, bug)) = classify(target, statement, slot, distance) {
                let mut edits = slot.insert(&dedented(statement));
                edits.push(remove(statement));
                all.push(Mutation::new(priority, bug, statement.line(), edits));
            }
        }
    }
    all
}

fn classify(
    target: &Target,
    statement: Node,
    slot: Slot,
    distance: usize,
) -> Option<(Priority, Message)> {
    let own_place = slot
        .body
        .statements()
        .iter()
        .position(|&sibling| sibling == statement);
    // A slot has the number of the statement that follows it.
    let is_before_the_previous = |own: usize| slot.place + 1 == own;
    let is_after_the_next = |own: usize| slot.place.checked_sub(1) == Some(own + 1);
    let is_swap =
        own_place.is_some_and(|own| is_before_the_previous(own) || is_after_the_next(own));
    let is_just_outside = statement
        .parent()
        .and_then(Node::statement)
        .is_some_and(|outer| slot.previous() == Some(outer));
    // Of two statements, the shorter is the one that has strayed.
    let is_short = !statement.core().is_any(&[Kind::If, Kind::Loop]);
    if is_swap {
        Some((Priority::Occasional.lower_unless(is_short), id::bug_order))
    } else if distance == 0 || is_just_outside {
        Some((Priority::Occasional, id::bug_block))
    } else {
        let is_plausible =
            distance < FURTHEST && (own_place.is_none() || !target.declares(statement));
        is_plausible.then_some((Priority::Rare.lower_unless(is_short), id::bug_place))
    }
}
