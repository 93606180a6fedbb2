//! A statement in the wrong order, in the wrong block, or too many.

use super::draft::Draft;
use super::lines::Slot;
use crate::dialect::Blocks;

/// How many slots a statement may be carried past.
const FURTHEST: usize = 7;

pub fn add(draft: &mut Draft) {
    let code = draft.code;
    let mut slots = Vec::from_iter(draft.statements.iter().flat_map(|&block| code.slots(block)));
    slots.sort_by_key(|&slot| (code.token_at(slot), std::cmp::Reverse(slot.block)));
    for index in draft.statements.clone() {
        let (block, chain) = (code.statements[index].parent, code.chain(index));
        if chain.is_empty() || code.function_of(block).is_none() || code.is_function(index) {
            continue;
        }
        let tokens = code.tokens_of_chain(index);
        let text = code.lifted(tokens.clone());
        let declares = code.dialect.blocks != Blocks::Indented
            && code.simple(index).is_some()
            && code.find_outer(tokens.clone(), &["=", ":=", "("]).is_some()
            && code
                .name_token(index)
                .is_some_and(|name| name > tokens.start && code.before(name) != ".");
        if !declares {
            draft.add(
                22,
                "a statement too many",
                tokens.start,
                vec![code.remove(index)],
            );
        }

        let function = draft.function_around(index);
        let is_elsewhere = |slot: &&Slot| {
            let is_inside_it = tokens.contains(&code.statements[slot.block].tokens.start);
            let is_its_own = slot.block == block && (chain.start..=chain.end).contains(&slot.place);
            function.contains(&code.statements[slot.block].tokens.start)
                && !is_inside_it
                && !is_its_own
        };
        let (earlier, later): (Vec<Slot>, Vec<Slot>) = slots
            .iter()
            .filter(is_elsewhere)
            .partition(|&&slot| code.token_at(slot) <= tokens.start);
        let distances = earlier
            .into_iter()
            .rev()
            .enumerate()
            .chain(later.into_iter().enumerate());
        for (distance, slot) in distances {
            let siblings = &code.statements[block].children;
            let passed = siblings
                .get(slot.place.min(chain.end)..slot.place.max(chain.start))
                .filter(|_| slot.block == block);
            let is_swap = passed.is_some_and(|passed| {
                passed
                    .iter()
                    .filter(|&&other| !code.chain(other).is_empty())
                    .count()
                    == 1
            });
            let is_just_outside = slot.block == code.statements[block].parent
                && code.tokens_of_chain(head_of_chain(draft, block)).end == code.token_at(slot);
            let (cost, slip) = match distance {
                // Of the two, the shorter statement is the one that has strayed.
                _ if is_swap => (
                    15 + u32::from(code.is_control(index)),
                    "two statements in the wrong order",
                ),
                0 => (15, "a statement in the wrong block"),
                _ if is_just_outside => (17, "a statement in the wrong block"),
                ..FURTHEST if !declares || slot.block != block => (
                    22 + distance as u32 + 4 * u32::from(code.is_control(index)),
                    "a statement in the wrong place",
                ),
                _ => continue,
            };
            let mut splices = code.insert(slot, &text);
            splices.push(code.remove(index));
            draft.add(cost, slip, tokens.start, splices);
        }
    }
}

/// The `if` that a branch belongs to, or the statement itself.
fn head_of_chain(draft: &Draft, statement: usize) -> usize {
    let siblings = &draft.code.statements[draft.code.statements[statement].parent].children;
    let mut earlier = siblings
        .iter()
        .rev()
        .filter(|&&sibling| sibling <= statement);
    earlier
        .find(|&&sibling| !draft.code.chain(sibling).is_empty())
        .map_or(siblings[0], |&head| head)
}
