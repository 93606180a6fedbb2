//! A statement left out: a reset, a step, a `break`, a fallback, an entry of a table.

use super::draft::Draft;
use super::lines::Slot;
use crate::variables::{Role, Variable};

type Statements = Vec<(u32, &'static str, String)>;

pub fn add(draft: &mut Draft) {
    let code = draft.code;
    for block in draft.statements.clone() {
        for slot in code.slots(block) {
            for (cost, slip, text) in for_slot(draft, slot) {
                let splices = code.insert(slot, &(text + code.dialect.end));
                draft.add(cost, slip, code.token_beside(slot), splices);
            }
        }
        let statement = &code.statements[block];
        let is_if = statement
            .head
            .clone()
            .take(2)
            .any(|at| matches!(code.text(at), "if" | "elif"));
        if is_if
            && code.is_control(block)
            && code.is_in_a_loop(block)
            && !matches!(code.text(statement.tokens.end), "else" | "elif")
        {
            let slot = Slot {
                block,
                place: statement.children.len(),
            };
            for (cost, _, text) in for_slot(draft, slot) {
                let splice = code.insert_else(block, &(text + code.dialect.end));
                draft.add(
                    cost + 4,
                    "an `else` left out",
                    statement.tokens.end - 1,
                    vec![splice],
                );
            }
        }
    }
}

fn for_slot(draft: &Draft, slot: Slot) -> Statements {
    let (code, at) = (draft.code, draft.code.token_at(slot));
    let mut integers = draft.variables.visible(code, slot.block, at, Role::Integer);
    let function = draft.function_around(slot.block);
    let is_needed = |variable: &Variable| {
        let from = code
            .ancestry(slot.block)
            .filter(|&outer| code.is_loop(outer))
            .last()
            .map_or(at, |outer| code.statements[outer].tokens.start);
        variable
            .uses
            .iter()
            .any(|at| (from..function.end).contains(at))
    };
    let counters = Vec::from_iter(
        integers
            .iter()
            .copied()
            .filter(|variable| !draft.is_fixed(variable, slot.block) && is_needed(variable)),
    );
    let mut statements = Statements::new();
    if code.is_in_a_loop(slot.block) {
        in_a_loop(draft, slot, &counters, &mut statements);
    }

    let next = code.statements[slot.block]
        .children
        .get(slot.place)
        .copied();
    let next_loop = next
        .filter(|&next| code.is_loop(next))
        .map(|next| code.statements[next].tokens.clone());
    for variable in &counters {
        // A reset belongs just before the loop that needs it.
        if next_loop
            .as_ref()
            .is_some_and(|tokens| variable.uses.iter().any(|at| tokens.contains(at)))
        {
            let resets = [(15, "0"), (18, "-1"), (21, "1")];
            statements.extend(resets.map(|(cost, value)| {
                (
                    cost,
                    "a reset left out",
                    format!("{} = {value}", variable.name),
                )
            }));
        }
    }
    if !code.is_in_a_loop(slot.block) {
        integers.retain(|variable| draft.is_fixed(variable, slot.block));
        first_and_last_entries(draft, slot, &[integers, counters].concat(), &mut statements);
    }
    statements
}

fn in_a_loop(draft: &Draft, slot: Slot, counters: &[&Variable], statements: &mut Statements) {
    let (code, at) = (draft.code, draft.code.token_at(slot));
    let block = &code.statements[slot.block];
    let is_last = slot.place == block.children.len();
    let is_hollow = block
        .children
        .iter()
        .all(|&child| code.keyword(child) == "pass");
    // Most statements that people forget are the last of their block.
    let base = if is_hollow {
        13
    } else if is_last {
        19
    } else {
        24
    };
    let innermost = code
        .ancestry(slot.block)
        .find(|&outer| code.is_loop(outer))
        .unwrap_or(slot.block);
    let around = code.statements[innermost].tokens.clone();
    if is_last {
        statements.extend([
            (base - 3, "a `break` left out", "break".into()),
            (base + 1, "a `continue` left out", "continue".into()),
        ]);
    }
    let tables = draft.variables.visible(code, slot.block, at, Role::Table);
    for variable in counters {
        let name = variable.name;
        let base = base
            + if variable.uses.iter().any(|at| around.contains(at)) {
                0
            } else {
                5
            };
        let never_moves = variable.writes(code, around.clone()).is_empty();
        let step = |operator: &str| {
            if code.mentions(&["++"]) {
                format!("{name}{operator}{operator}")
            } else {
                format!("{name} {operator}= 1")
            }
        };
        statements.push((
            base - if never_moves { 4 } else { 2 },
            "a step left out",
            step("+"),
        ));
        statements.push((base + 6, "a step left out", step("-")));
        statements.push((base + 1, "a reset left out", format!("{name} = 0")));
        statements.push((base + 7, "a reset left out", format!("{name} = -1")));
        let fallbacks = entries(draft, variable, slot.block, at).into_iter();
        statements.extend(
            fallbacks.map(|entry| (base, "a fallback left out", format!("{name} = {entry}"))),
        );
        for other in counters.iter().filter(|other| other.name != name) {
            statements.push((
                base + 5,
                "an assignment left out",
                format!("{name} = {}", other.name),
            ));
            for table in &tables {
                let is_unwritten = table.writes(code, around.clone()).is_empty()
                    && !table
                        .writes(code, 0..code.tokens.len())
                        .iter()
                        .any(|&at| code.is_in_a_loop(code.owner(at)));
                let entry = format!("{}[{}]", table.name, as_index(draft, variable, ""));
                statements.push((
                    if is_unwritten { base - 4 } else { base + 4 },
                    "an entry that is never written",
                    format!("{entry} = {}", other.name),
                ));
                if is_last {
                    statements.push((
                        base + 8,
                        "an assignment left out",
                        format!("{} = {name} + {entry}", other.name),
                    ));
                }
            }
        }
    }
}

fn first_and_last_entries(
    draft: &Draft,
    slot: Slot,
    integers: &[&Variable],
    statements: &mut Statements,
) {
    let (code, at) = (draft.code, draft.code.token_at(slot));
    let children = &code.statements[slot.block].children;
    let Some(&last) = children[..slot.place].last() else {
        return;
    };
    let previous = code.statements[last].tokens.clone();
    let is_before_the_first_loop = children
        .get(slot.place)
        .is_some_and(|&next| code.is_loop(next))
        && !children[..slot.place]
            .iter()
            .any(|&child| code.is_loop(child));
    for table in draft.variables.visible(code, slot.block, at, Role::Table) {
        let first_use = table
            .uses
            .iter()
            .find(|at| draft.function_around(slot.block).contains(at));
        let is_new = first_use.is_some_and(|at| previous.contains(at));
        if is_new || is_before_the_first_loop {
            let values = ["-1", "0", "1"]
                .into_iter()
                .chain(integers.iter().map(|variable| variable.name));
            let entries = values.map(|value| ("0", value)).chain([("1", "0")]);
            statements.extend(entries.map(|(index, value)| {
                (
                    if is_new { 15 } else { 16 },
                    "the first entry left out",
                    format!("{}[{index}] = {value}", table.name),
                )
            }));
        }
    }
    // In C, a string ends with a zero.
    if code.mentions(&["char"]) && code.dialect.lengths.contains(&"strlen({})") {
        let buffers = [Role::Text, Role::Table]
            .map(|role| draft.variables.within(previous.clone(), role))
            .concat();
        let sums = code
            .terms(draft.function_around(slot.block))
            .into_iter()
            .filter(|term| {
                term.len() <= 7 && code.holds(term.clone(), "+")
                    || code.holds(term.clone(), "*") && term.len() == 3
            });
        let sums = sums.filter(|term| {
            code.is_number(term.clone(), &draft.variables) && code.before(term.start) == "("
        });
        let ends = Vec::from_iter(
            integers
                .iter()
                .map(|variable| variable.name)
                .chain(sums.map(|sum| {
                    code.spelling(sum)
                        .trim_end_matches(['1', ' '])
                        .trim_end_matches(['+', ' '])
                })),
        );
        for buffer in buffers {
            statements.extend(ends.iter().map(|end| {
                (
                    17,
                    "a string with no terminator",
                    format!("{}[{end}] = '\\0'", buffer.name),
                )
            }));
        }
    }
}

/// The entries that a variable might fall back to.
pub fn entries(draft: &Draft, variable: &Variable, block: usize, at: usize) -> Vec<String> {
    let tables = draft.variables.visible(draft.code, block, at, Role::Table);
    let of_table = |table: &Variable| {
        let is_cast = |&at: &usize| {
            draft.code.text(draft.code.after(at + 1)) == "as"
                && draft.code.text(draft.code.after(at + 1) + 1) == "usize"
        };
        let cast = if table.uses.iter().any(is_cast) {
            " as usize"
        } else {
            ""
        };
        [" - 1", ""]
            .map(|less| format!("{}[{}]{cast}", table.name, as_index(draft, variable, less)))
    };
    tables.into_iter().flat_map(of_table).collect()
}

/// With the cast that the variable has wherever else it is an index.
fn as_index(draft: &Draft, variable: &Variable, less: &str) -> String {
    let is_cast = variable
        .uses
        .iter()
        .any(|&at| draft.code.text(at + 1) == "as" && draft.code.text(at + 2) == "usize");
    format!(
        "{}{}{less}",
        variable.name,
        if is_cast { " as usize" } else { "" }
    )
}
