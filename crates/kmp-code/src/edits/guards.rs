//! A guard left out: part of a condition, an `if` around a statement, or an early return.

use std::ops::Range;

use super::draft::Draft;
use super::lines::Slot;
use crate::variables::{EQUALITIES, LENGTHS, ORDERINGS, Role};

const LEFT_OUT: &str = "a guard left out";
const CONNECTIVES: [&str; 4] = ["&&", "||", "and", "or"];

pub fn add(draft: &mut Draft) {
    let code = draft.code;
    for index in draft.statements.clone() {
        if let Some(condition) = code
            .condition(index)
            .or_else(|| returned_condition(draft, index))
        {
            widen(draft, index, condition.clone());
            narrow(draft, condition);
        }
        if code.is_function(index) {
            early_returns(draft, index);
        } else if code.is_in_a_loop(code.statements[index].parent) {
            wrap(draft, index);
        }
    }
}

fn returned_condition(draft: &Draft, index: usize) -> Option<Range<usize>> {
    let code = draft.code;
    let tokens = code.simple(index)?;
    let is_result = code.dialect.has_lifetimes && tokens.end == code.statements[index].tokens.end;
    let value = tokens.start + usize::from(code.keyword(index) == "return")..tokens.end;
    let tests = [
        &EQUALITIES[..],
        &ORDERINGS,
        &CONNECTIVES,
        &["in", "contains", "includes", "Contains"],
    ]
    .concat();
    let is_test = value.clone().any(|at| tests.contains(&code.text(at)));
    ((is_result || value.start > tokens.start) && is_test).then_some(value)
}

/// How a sequence's length can be written: as the file does, or else as the language does.
fn lengths_of(draft: &Draft, name: &str) -> Vec<String> {
    let code = draft.code;
    let written = (0..code.tokens.len())
        .filter(|&at| LENGTHS.contains(&code.text(at)))
        .find_map(|at| match code.before(at) {
            "." if code.text(at.wrapping_sub(2)) == name => Some(
                at - 2..if code.text(at + 1) == "(" {
                    at + 3
                } else {
                    at + 1
                },
            ),
            _ => (code.text(at + 2) == name && code.text(at + 3) == ")").then_some(at..at + 4),
        });
    match written {
        Some(tokens) => vec![code.spelling(tokens).into()],
        None => code
            .dialect
            .lengths
            .iter()
            .map(|length| length.replace("{}", name))
            .collect(),
    }
}

/// Tests that the code at `tokens` may need to pass first, each with its cost.
fn guards(draft: &Draft, index: usize, tokens: Range<usize>) -> Vec<(u32, String)> {
    let (code, variables) = (draft.code, &draft.variables);
    let visible = variables.visible(code, index, tokens.start, Role::Integer);
    let is_here = |name: &str| code.holds(tokens.clone(), name);
    let is_below = |name: &str| code.holds(code.statements[index].tokens.clone(), name);
    let mut guards = Vec::new();
    for (sequence, position) in code.indexings(tokens.clone()) {
        let (entry, spelling) = (
            code.spelling(sequence..position.end + 1),
            code.spelling(position.clone()),
        );
        if variables.role(code.text(sequence)) == Some(Role::Table) {
            guards.extend([(16, format!("{entry} > 0")), (17, format!("{entry} >= 0"))]);
        }
        guards.extend(
            lengths_of(draft, code.text(sequence))
                .iter()
                .map(|length| (17, format!("{spelling} < {length}"))),
        );
        if position.len() > 1 {
            let limits = visible.iter().filter(|limit| draft.is_fixed(limit, index));
            guards.extend(limits.map(|limit| (16, format!("{spelling} < {}", limit.name))));
        }
    }
    for variable in &visible {
        let name = variable.name;
        let cost = if is_here(name) {
            14
        } else if is_below(name) {
            17
        } else {
            24
        };
        guards.extend([
            (cost, format!("{name} > 0")),
            (cost + 1, format!("{name} >= 0")),
        ]);
        for other in visible
            .iter()
            .filter(|other| other.name != name && cost < 24)
        {
            let is_limit = draft.is_fixed(other, index) && !draft.is_fixed(variable, index);
            let cost = cost + if is_limit { 2 } else { 8 };
            guards.extend([
                (cost, format!("{name} < {}", other.name)),
                (cost + 4, format!("{name} <= {}", other.name)),
            ]);
            guards.push((cost + 6, format!("{} % {name} == 0", other.name)));
            guards.push((cost + 6, format!("{name} >= {}", other.name)));
            guards.push((cost + 7, format!("{name} >= {} - 1", other.name)));
        }
    }
    let texts = variables.visible(code, index, tokens.start, Role::Text);
    for text in texts.iter().take(3) {
        for length in lengths_of(draft, text.name) {
            let counters = visible
                .iter()
                .filter(|variable| is_below(variable.name) && !draft.is_fixed(variable, index));
            guards.extend(counters.flat_map(|counter| {
                [
                    (21, format!("{} < {length}", counter.name)),
                    (26, format!("{length} % {} == 0", counter.name)),
                ]
            }));
        }
    }
    guards
}

fn widen(draft: &mut Draft, index: usize, condition: Range<usize>) {
    let code = draft.code;
    let (and, or, spelling) = (
        code.dialect.and,
        code.dialect.or,
        code.spelling(condition.clone()),
    );
    let mut guards = guards(draft, index, condition.clone());
    if !code.is_in_a_loop(index) {
        let pairs = pairs_of_lengths(draft, index, condition.start);
        guards.extend(
            pairs
                .into_iter()
                .map(|[first, second]| (15, format!("{first} == {second}"))),
        );
    }
    let has_or = code.find_outer(condition.clone(), &["||", "or"]).is_some();
    for (cost, guard) in guards {
        let text = if has_or {
            format!("{guard} {and} ({spelling})")
        } else {
            format!("{guard} {and} {spelling}")
        };
        draft.replace(cost, LEFT_OUT, condition.clone(), text);
    }
    let variables = draft.variables.clone();
    for variable in variables.within(condition.clone(), Role::Integer) {
        for value in ["-1", "0"] {
            draft.replace(
                15,
                LEFT_OUT,
                condition.clone(),
                format!("{} == {value} {or} {spelling}", variable.name),
            );
        }
    }
    let negated = if code.operand_ends(condition.start).last() == Some(&condition.end) {
        spelling.into()
    } else {
        format!("({spelling})")
    };
    draft.replace(
        26,
        "the opposite of what is meant",
        condition,
        format!("{}{negated}", code.dialect.not),
    );
}

fn narrow(draft: &mut Draft, condition: Range<usize>) {
    for pair in draft.code.split(condition, &CONNECTIVES).windows(2) {
        for kept in pair {
            draft.replace(
                21,
                "a test too many",
                pair[0].start..pair[1].end,
                draft.code.spelling(kept.clone()),
            );
        }
    }
}

fn wrap(draft: &mut Draft, index: usize) {
    let code = draft.code;
    let Some(tokens) = code
        .simple(index)
        .filter(|tokens| draft.variables.at(code, tokens.start).is_some())
    else {
        return;
    };
    let whole = code.statements[index].tokens.clone();
    for (cost, guard) in guards(draft, index, tokens) {
        let branch = code.branch(("if", &guard), &code.lifted(whole.clone()), whole.start);
        draft.add(
            cost + 8,
            LEFT_OUT,
            whole.start,
            vec![code.substitute(whole.clone(), &branch)],
        );
    }
}

fn pairs_of_lengths(draft: &Draft, block: usize, at: usize) -> Vec<[String; 2]> {
    let code = draft.code;
    let function = code
        .function_of(block)
        .and_then(|function| code.parameters(function))
        .unwrap_or(at..at);
    let names = [Role::Text, Role::Other, Role::Integer]
        .map(|role| draft.variables.within(function.clone(), role))
        .concat();
    let lengths = Vec::from_iter(
        names
            .iter()
            .take(3)
            .flat_map(|text| lengths_of(draft, text.name)),
    );
    let pairs = lengths.iter().flat_map(|first| {
        lengths
            .iter()
            .map(move |second| [first.clone(), second.clone()])
    });
    pairs.filter(|[first, second]| first != second).collect()
}

fn early_returns(draft: &mut Draft, function: usize) {
    let (code, variables) = (draft.code, draft.variables.clone());
    let (Some(parameters), Some(body)) = (
        code.parameters(function),
        code.statements[function].body.clone(),
    ) else {
        return;
    };
    let mut conditions = Vec::new();
    for [first, second] in pairs_of_lengths(draft, function, body.start) {
        conditions.extend([
            format!("{first} < {second}"),
            format!("{first} != {second}"),
        ]);
    }
    let objects = variables.within(parameters, Role::Text);
    let is_about_trees = ["left", "Left"].iter().any(|child| {
        code.holds(body.clone(), child) && !variables.all().any(|variable| variable.name == *child)
    });
    if is_about_trees {
        let missing = Vec::from_iter(
            objects
                .iter()
                .map(|node| code.dialect.is_missing.replace("{}", node.name)),
        );
        conditions = [code.dialect.and, code.dialect.or]
            .map(|joint| missing.join(&format!(" {joint} ")))
            .into();
        conditions.extend(missing);
    } else {
        for length in objects.iter().flat_map(|text| lengths_of(draft, text.name)) {
            conditions.extend([format!("{length} == 0"), format!("{length} < 2")]);
        }
    }

    let gives_truth = code.statements[function].tokens.clone().any(|at| {
        matches!(code.text(at), "bool" | "boolean") || code.dialect.truths.contains(&code.text(at))
    }) || code.statements[function]
        .children
        .last()
        .is_some_and(|&last| returned_condition(draft, last).is_some());
    let results = match objects[..] {
        _ if gives_truth => code.dialect.truths.to_vec(),
        [only] if !code.mentions(&["return", "-", "1"]) => vec![only.name, "0"],
        _ => vec!["-1", "0"],
    };
    let slots: Vec<Slot> = code
        .slots(function)
        .into_iter()
        .take(if is_about_trees { 3 } else { 1 })
        .collect();
    for (slot, condition) in slots
        .iter()
        .flat_map(|slot| conditions.iter().map(move |condition| (*slot, condition)))
    {
        for result in &results {
            let branch = code.branch(
                ("if", condition),
                &format!("return {result}{}", code.dialect.end),
                body.start - 1,
            );
            draft.add(
                18,
                LEFT_OUT,
                code.token_beside(slot),
                code.insert(slot, &branch),
            );
        }
    }
}
