//! The wrong variable, two exchanged, or the wrong value assigned.

use std::ops::Range;

use super::draft::Draft;
use crate::variables::{ASSIGNMENTS, LENGTHS, Role};

const WRONG_VALUE: &str = "the wrong value";

pub fn add(draft: &mut Draft) {
    for head in draft.heads() {
        head.clone().for_each(|at| another_variable(draft, at));
        head.clone().for_each(|at| another_function(draft, at));
        exchanges(draft, head.clone());
        another_value(draft, head);
    }
}

fn another_variable(draft: &mut Draft, at: usize) {
    let (code, variables) = (draft.code, draft.variables.clone());
    let owner = code.owner(at);
    // A length may stand where an integer was meant.
    let end = code.operand_ends(at).pop().unwrap_or(at);
    let is_length = code.before(at) != "."
        && end > at + 1
        && [at, at + 2]
            .iter()
            .any(|&at| LENGTHS.contains(&code.text(at)))
        && end <= at + 5;
    if is_length {
        for other in variables.visible(code, owner, at, Role::Integer) {
            draft.replace(23, "the wrong variable", at..end, other.name);
        }
    }
    let Some(own) = variables.at(code, at) else {
        return;
    };
    let visible = variables.visible(code, owner, at, own.role);
    if !visible.iter().any(|variable| variable.name == own.name) {
        return;
    }
    for other in visible.into_iter().filter(|other| other.name != own.name) {
        let is_alike = draft.is_fixed(own, owner) == draft.is_fixed(other, owner);
        draft.replace(
            if is_alike { 14 } else { 18 },
            "the wrong variable",
            at..at + 1,
            other.name,
        );
    }
}

/// A call of one of the file's functions, for another as it is called elsewhere.
fn another_function(draft: &mut Draft, at: usize) {
    let code = draft.code;
    let callee = |at: usize| {
        let is_call = code.text(at + 1) == "("
            && draft
                .statements
                .iter()
                .any(|&index| code.is_function(index) && code.name(index) == code.text(at));
        let start = at - 2 * usize::from(matches!(code.before(at), "." | "::") && at >= 2);
        is_call.then(|| {
            (
                start..at + 1,
                code.split(at + 2..code.partner(at + 1), &[","]).len(),
            )
        })
    };
    let Some((tokens, arity)) = callee(at) else {
        return;
    };
    let others = Vec::from_iter(
        draft
            .tokens()
            .into_iter()
            .filter_map(callee)
            .filter(|other| other.1 == arity),
    );
    for (other, _) in others {
        draft.replace(
            17,
            "a call of the wrong function",
            tokens.clone(),
            code.spelling(other),
        );
    }
}

fn exchanges(draft: &mut Draft, head: Range<usize>) {
    const SLIP: &str = "two things exchanged";
    let (code, variables) = (draft.code, draft.variables.clone());
    let uses = Vec::from_iter(
        head.clone()
            .filter_map(|at| Some((at, variables.at(code, at)?))),
    );
    for (place, &(first, one)) in uses.iter().enumerate() {
        for &(second, other) in uses[place + 1..]
            .iter()
            .filter(|(_, other)| other.role == one.role && other.name != one.name)
        {
            let swap = |at: usize| {
                (
                    code.bytes(at..at + 1),
                    if code.text(at) == one.name {
                        other.name
                    } else {
                        one.name
                    }
                    .to_string(),
                )
            };
            draft.add(16, SLIP, first, vec![swap(first), swap(second)]);
            let all = uses
                .iter()
                .filter(|(_, variable)| [one.name, other.name].contains(&variable.name));
            draft.add(17, SLIP, first, all.map(|&(at, _)| swap(at)).collect());
        }
    }
    let mut exchange = |cost: u32, left: Range<usize>, right: Range<usize>| {
        let splices = [(&left, &right), (&right, &left)].map(|(own, other)| {
            (
                code.bytes(own.clone()),
                code.spelling(other.clone()).to_string(),
            )
        });
        draft.add(cost, SLIP, left.start, splices.into());
    };
    // Arguments, the parts of a condition, and the pieces of a string.
    let insides = head
        .clone()
        .filter(|&at| code.partner(at) > at)
        .map(|at| at + 1..code.partner(at));
    for level in insides.chain(code.condition(code.owner(head.start))) {
        for separators in [&[","][..], &["&&", "||", "and", "or"]] {
            if code.find_outer(level.clone(), &[";"]).is_none() {
                code.split(level.clone(), separators)
                    .windows(2)
                    .for_each(|pair| exchange(19, pair[0].clone(), pair[1].clone()));
            }
        }
    }
    for term in code
        .terms(head)
        .into_iter()
        .filter(|term| !code.is_number(term.clone(), &variables))
    {
        if let [first, .., last] = &code.split(term, &["+"])[..] {
            exchange(17, first.clone(), last.clone());
        }
    }
}

/// For `j = 0`, `j -= 1` or `table[i] = 0`: an entry of a table, or another integer.
fn another_value(draft: &mut Draft, head: Range<usize>) {
    let (code, variables) = (draft.code, draft.variables.clone());
    let owner = code.owner(head.start);
    let Some(tokens) = code.simple(owner) else {
        return;
    };
    let start = tokens.start + usize::from(code.text(tokens.start) == "--");
    let (Some(target), true) = (variables.at(code, start), code.is_in_a_loop(owner)) else {
        return;
    };
    let end = code.operand_ends(start).pop().unwrap_or(start);
    if !matches!(target.role, Role::Integer | Role::Table)
        || !(ASSIGNMENTS.contains(&code.text(end)) || code.holds(tokens.clone(), "--"))
    {
        return;
    }
    let name = code.spelling(start..end);
    let is_fallback = code.holds(tokens.clone(), "-=")
        || code.holds(tokens.clone(), "--")
        || tokens.end - end <= 4;
    let mut values = vec![(24, "0".to_string())];
    if target.role == Role::Integer && !code.holds(tokens.clone(), "+=") {
        let cost = if is_fallback { 15 } else { 21 };
        values.extend(
            super::missing::entries(draft, target, owner, start)
                .into_iter()
                .map(|entry| (cost, entry)),
        );
    }
    for other in variables.visible(code, owner, start, Role::Integer) {
        if other.name != target.name && code.text(end) == "=" {
            values.extend([
                (23, other.name.to_string()),
                (25, format!("{} + 1", other.name)),
            ]);
        }
    }
    for (cost, value) in values {
        draft.replace(
            cost,
            WRONG_VALUE,
            tokens.clone(),
            format!("{name} = {value}"),
        );
    }
    // A modulus that the function uses elsewhere.
    let function = draft.function_around(owner);
    let is_reduced = code.find_outer(tokens.clone(), &["%", "%="]).is_some();
    for at in function.filter(|&at| code.text(at) == "%" && !is_reduced && end < tokens.end) {
        let Some(modulus) = code
            .operand_ends(at + 1)
            .pop()
            .map(|end| code.spelling(at + 1..end))
        else {
            continue;
        };
        let value = code.spelling(end + 1..tokens.end);
        let value = match code.text(end).strip_suffix('=') {
            Some("") => value.to_string(),
            Some(operator) => format!("{name} {operator} {value}"),
            None => continue,
        };
        draft.replace(
            17,
            "a remainder that is not taken",
            tokens.clone(),
            format!("{name} = ({value}) % {modulus}"),
        );
    }
}
