//! One too many or too few: in an index, a bound, a first value or a result.

use std::ops::Range;

use super::draft::Draft;
use crate::dialect::Blocks;
use crate::splice::insertion;
use crate::tokens::Kind;
use crate::variables::{ASSIGNMENTS, EQUALITIES, ORDERINGS, Role};

const TOO_FEW: &str = "one too few";
const TOO_MANY: &str = "one too many";
const NUDGES: [(i64, &str); 2] = [(1, TOO_FEW), (-1, TOO_MANY)];

pub fn add(draft: &mut Draft) {
    let code = draft.code;
    for head in draft.heads() {
        let terms = code.terms(head.clone());
        for term in &terms {
            // What is compared with a number, or assigned to one, is a number too.
            let follows_a_number = terms.iter().any(|left| {
                let is_tied = [&ASSIGNMENTS[..], &ORDERINGS, &EQUALITIES]
                    .iter()
                    .any(|ties| ties.contains(&code.text(left.end)));
                left.end + 1 == term.start
                    && is_tied
                    && code.is_number(left.clone(), &draft.variables)
            });
            let is_result = code.before(term.start) == "return" && code.text(term.start) == "(";
            let is_difference = code.find_outer(term.clone(), &["-"]).is_some();
            let is_number = code.is_number(term.clone(), &draft.variables)
                || follows_a_number
                || is_result
                || is_difference;
            if is_number && !is_target(draft, term.clone(), head.clone()) {
                nudge(draft, term.clone());
                addends(draft, term.clone());
            }
        }
        for at in head {
            inside_a_term(draft, at);
            bounds_left_out(draft, at);
        }
    }
}

/// Whether a term is being declared, assigned or stepped, and not read.
fn is_target(draft: &Draft, term: Range<usize>, head: Range<usize>) -> bool {
    let code = draft.code;
    let is_outer = code.outer(head.clone()).any(|at| at == term.start);
    let is_before_assignment = is_outer
        && code.text(term.end) != ";"
        && code
            .find_outer(term.end..head.end, &["=", ":=", "in"])
            .is_some()
        && code
            .find_outer(head.start..term.start, &["=", ":=", "if", "while"])
            .is_none();
    let is_whole_statement = term.start == head.start
        && (code.text(term.end) == ";" || code.dialect.blocks != Blocks::Braced);
    let is_step = term.len() == 2
        && term.clone().any(|at| matches!(code.text(at), "++" | "--"))
        && !matches!(code.before(term.start), "=" | "[");
    let is_declared = code.is(term.start, Kind::Word)
        && code.is(term.start + 1, Kind::Word)
        && term.len() > 1
        && !matches!(code.text(term.start + 1), "as");
    ASSIGNMENTS.contains(&code.text(term.end))
        || is_before_assignment
        || is_whole_statement
        || is_step
        || is_declared
}

fn nudge(draft: &mut Draft, term: Range<usize>) {
    let code = draft.code;
    if let Some(value) = code.literal(term.clone()) {
        for (by, slip) in NUDGES {
            draft.replace(10, slip, term.clone(), (value + by).to_string());
        }
        if value.abs() == 1 {
            draft.replace(16, "the wrong sign", term, (-value).to_string());
        }
        return;
    }
    let is_constant = |at: usize| {
        matches!(code.before(at), "+" | "-")
            && code.literal(at..at + 1).is_some()
            && !is_factor(draft, at)
    };
    // The two sides of a comparison need nudging only once.
    let is_left_side =
        ORDERINGS.contains(&code.text(term.end)) || EQUALITIES.contains(&code.text(term.end));
    match code
        .outer(term.start + 1..term.end)
        .find(|&at| at > term.start + 1 && is_constant(at))
    {
        Some(at) => {
            let value =
                code.literal(at..at + 1).unwrap_or(0) * if code.before(at) == "-" { -1 } else { 1 };
            let bytes = code.tokens[at - 2].end()..code.tokens[at].end();
            for (by, slip) in NUDGES {
                let cost = if value + by == 0 { 9 } else { 12 };
                draft.add(cost, slip, at, vec![(bytes.clone(), added(value + by))]);
            }
        }
        None => {
            for (by, slip) in NUDGES {
                let end = code.bytes(term.clone()).end;
                draft.add(
                    if is_left_side { 19 } else { 11 },
                    slip,
                    term.start,
                    vec![insertion(end, added(by))],
                );
            }
        }
    }
}

/// A whole addend that is missing, wrong, or on the wrong side of a minus.
fn addends(draft: &mut Draft, term: Range<usize>) {
    let (code, variables) = (draft.code, draft.variables.clone());
    let parts = code.split(term.clone(), &["+", "-"]);
    let is_index = code
        .indexings(code.statements[code.owner(term.start)].head.clone())
        .iter()
        .any(|(_, index)| *index == term);
    for variable in variables.visible(code, code.owner(term.start), term.start, Role::Integer) {
        if code.holds(term.clone(), variable.name) {
            continue;
        }
        if is_index && draft.is_fixed(variable, code.owner(term.start)) {
            let spelling = code.spelling(term.clone());
            let is_one = code.operand_ends(term.start).last() == Some(&term.end);
            let operand = if is_one {
                spelling.into()
            } else {
                format!("({spelling})")
            };
            draft.replace(
                21,
                "an index that does not wrap round",
                term.clone(),
                format!("{operand} % {}", variable.name),
            );
        }
        if is_index || code.before(term.start) == "return" {
            for (cost, sign) in [(21, '+'), (24, '-')] {
                draft.add(
                    cost,
                    "a part of a sum left out",
                    term.start,
                    vec![insertion(
                        code.bytes(term.clone()).end,
                        format!(" {sign} {}", variable.name),
                    )],
                );
            }
        }
        for part in parts
            .iter()
            .filter(|part| code.literal((*part).clone()).is_some())
        {
            draft.replace(
                if parts.len() > 1 { 21 } else { 25 },
                "a number where a variable is needed",
                part.clone(),
                variable.name,
            );
        }
    }
    for pair in parts
        .windows(2)
        .filter(|pair| code.literal(pair[1].clone()).is_none())
    {
        let [first, second] = [0, 1].map(|index| code.spelling(pair[index].clone()));
        draft.replace(
            21,
            "a part of a sum too many",
            pair[0].start..pair[1].end,
            first,
        );
        if code.text(pair[0].end) == "-" {
            draft.replace(
                16,
                "two things exchanged",
                pair[0].start..pair[1].end,
                format!("{second} - {first}"),
            );
        }
    }
}

fn added(value: i64) -> String {
    match value {
        0 => String::new(),
        ..0 => format!(" - {}", -value),
        _ => format!(" + {value}"),
    }
}

fn is_factor(draft: &Draft, at: usize) -> bool {
    [draft.code.before(at), draft.code.text(at + 1)]
        .iter()
        .any(|side| matches!(*side, "*" | "/" | "//" | "%"))
}

/// A factor, or a number that something is added to.
fn inside_a_term(draft: &mut Draft, at: usize) {
    let code = draft.code;
    let is_integer = draft
        .variables
        .at(code, at)
        .is_some_and(|variable| variable.role == Role::Integer);
    let is_measure =
        code.text(at) == "len" || matches!(code.text(at + 2), "len" | "size" | "length");
    let operand = at..code.operand_ends(at).pop().unwrap_or(at + 1);
    let is_in_a_product = matches!(code.before(at), "*" | "/" | "//" | "%")
        || matches!(code.text(operand.end), "*" | "/" | "//" | "%");
    for (by, slip) in NUDGES {
        if let Some(value) = code.literal(at..at + 1).filter(|value| value + by >= 0) {
            draft.replace(14, slip, at..at + 1, (value + by).to_string());
        } else if code.is(at, Kind::Number) {
            // Such as `1usize`.
            let (digits, suffix) = code.text(at).split_at(1);
            let value = digits.parse::<i64>().unwrap_or(0) + by;
            if suffix.starts_with(['u', 'i', 'L', 'n', '_']) && value >= 0 {
                draft.replace(12, slip, at..at + 1, format!("{value}{suffix}"));
            }
        } else if (is_integer || is_measure) && is_in_a_product && code.before(at) != "." {
            // The length of a new list is as common a place as an index.
            let cost = if code.text(at.wrapping_sub(2)) == "]" {
                12
            } else {
                20
            };
            draft.replace(
                cost,
                slip,
                operand.clone(),
                format!("({}{})", code.spelling(operand.clone()), added(by)),
            );
        }
    }
}

/// A bound that is not written, and so is 0 or the end.
fn bounds_left_out(draft: &mut Draft, at: usize) {
    let code = draft.code;
    let (start, end) = (code.tokens[at].start, code.tokens[at].end());
    let is_one_argument = || code.find_outer(at + 1..code.partner(at), &[","]).is_none();
    let splice = match (code.before(at), code.text(at), code.text(at + 1)) {
        ("range", "(", _) if is_one_argument() => insertion(end, "1, "),
        ("[", ":" | ".." | "..=", _) => insertion(start, "1"),
        (_, ":", "]") if code.dialect.blocks == Blocks::Indented => insertion(end, "-1"),
        ("enumerate", "(", ")") => insertion(end + 1, ".skip(1)"),
        ("enumerate", "(", _) if is_one_argument() => {
            insertion(code.tokens[code.partner(at)].start, ", 1")
        }
        _ => return,
    };
    draft.add(
        12,
        if splice.1 == "-1" { TOO_MANY } else { TOO_FEW },
        at,
        vec![splice],
    );
}
