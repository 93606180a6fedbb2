//! One operator or word for another, and each language's own traps.

use std::ops::Range;

use super::draft::Draft;
use crate::code::Code;
use crate::dialect::{Blocks, Rewrite};
use crate::tokens::Kind;
use crate::variables::{EQUALITIES, ORDERINGS};

const NEIGHBOUR: &str = "the neighbouring comparison";
const OPPOSITE: &str = "the opposite of what is meant";
const OPERATOR: &str = "the wrong operator";
const ROUNDING: &str = "rounding the wrong way";
const STEP: &str = "stepping before the value is used, or after";
const REMAINDER: &str = "`%` of a negative number, which is negative";

/// Either of each pair may stand for the other.
const PAIRS: [(u32, &str, &[[&str; 2]]); 8] = [
    (10, NEIGHBOUR, &[["<", "<="], [">", ">="]]),
    (
        10,
        "a range that is one too long or too short",
        &[["..", "..="]],
    ),
    (
        11,
        "`and` for `or`, or the reverse",
        &[["&&", "||"], ["and", "or"]],
    ),
    (
        13,
        OPPOSITE,
        &[
            ["==", "!="],
            ["===", "!=="],
            ["true", "false"],
            ["True", "False"],
            ["min", "max"],
            ["break", "continue"],
            ["left", "right"],
            ["Left", "Right"],
            ["any", "all"],
            ["some", "every"],
            ["find", "rfind"],
            ["indexOf", "lastIndexOf"],
            ["startswith", "endswith"],
            ["startsWith", "endsWith"],
            ["starts_with", "ends_with"],
            ["first", "last"],
            ["front", "back"],
            ["bisect_left", "bisect_right"],
            ["lower_bound", "upper_bound"],
        ],
    ),
    (13, ROUNDING, &[["floor", "ceil"]]),
    (
        15,
        OPERATOR,
        &[["+", "-"], ["++", "--"], ["+=", "-="], ["+=", "="]],
    ),
    (
        17,
        "the wrong comparison",
        &[
            ["<", ">"],
            ["<=", ">="],
            ["<", ">="],
            [">", "<="],
            ["==", ">="],
            ["==", "<="],
            ["==", ">"],
            ["==", "<"],
            ["!=", ">"],
            ["!=", "<"],
            ["===", ">="],
            ["===", ">"],
            ["!==", ">"],
            ["!==", "<"],
        ],
    ),
    (22, OPERATOR, &[["*", "+"], ["%", "/"], ["%", "//"]]),
];

const REWRITES: [(u32, Rewrite); 14] = [
    (11, Rewrite::new("$a ++", "++$a", STEP)),
    (11, Rewrite::new("++ $a", "$a++", STEP)),
    (11, Rewrite::new("$a --", "--$a", STEP)),
    (11, Rewrite::new("-- $a", "$a--", STEP)),
    (15, Rewrite::new("$a / $b", "($a + $b - 1) / $b", ROUNDING)),
    (
        15,
        Rewrite::new("$a // $b", "($a + $b - 1) // $b", ROUNDING),
    ),
    (
        16,
        Rewrite::new("( $a + $b - 1 ) / $c", "$a / $c", ROUNDING),
    ),
    (
        16,
        Rewrite::new("( $a + $b - 1 ) // $c", "$a // $c", ROUNDING),
    ),
    (
        16,
        Rewrite::new("( @a ) % $b", "(($a) % $b + $b) % $b", REMAINDER),
    ),
    (18, Rewrite::new("! $a", "$a", OPPOSITE)),
    (18, Rewrite::new("not $a", "$a", OPPOSITE)),
    (
        23,
        Rewrite::new("reversed ( @a )", "$a", "the wrong direction"),
    ),
    (24, Rewrite::new("[ $a ++ ]", "[$a]", "a step too many")),
    (24, Rewrite::new("[ ++ $a ]", "[$a]", "a step too many")),
];

pub fn add(draft: &mut Draft) {
    for at in draft.tokens() {
        pairs(draft, at);
        let general = REWRITES.iter().map(|(cost, rewrite)| (*cost, rewrite));
        for (cost, rewrite) in general.chain(draft.code.dialect.traps.iter().map(|trap| (14, trap)))
        {
            if let Some((end, text)) = rewritten(draft.code, at, rewrite) {
                draft.replace(cost, rewrite.slip, at..end, text);
            }
        }
    }
    for index in draft.statements.clone() {
        keywords(draft, index);
    }
}

fn pairs(draft: &mut Draft, at: usize) {
    let (code, text) = (draft.code, draft.code.text(at));
    let is_value = |at: usize| {
        draft.variables.at(code, at).is_some()
            || code.is(at, Kind::Number)
            || matches!(code.text(at), ")" | "]")
            || code.before(at) == "."
    };
    let is_binary = is_value(at.wrapping_sub(1)) || code.text(at.wrapping_sub(2)) == "as";
    let compares_numbers = [at.wrapping_sub(1), at + 1].iter().any(|&side| {
        let terms = code.terms(code.statements[code.owner(at)].head.clone());
        terms.into_iter().any(|term| {
            term.contains(&side) && !term.contains(&at) && code.is_number(term, &draft.variables)
        })
    });
    let declares = code
        .name_token(code.owner(at))
        .is_some_and(|name| name > code.statements[code.owner(at)].tokens.start);
    for (cost, slip, pairs) in PAIRS {
        for side in pairs
            .iter()
            .filter_map(|pair| Some((pair, pair.iter().position(|own| *own == text)?)))
        {
            let other = side.0[1 - side.1];
            let is_ordering = ORDERINGS.contains(&text)
                || (EQUALITIES.contains(&text) && ORDERINGS.contains(&other));
            let fits = match (text, other) {
                _ if is_ordering => {
                    is_binary
                        && (compares_numbers || cost == 10)
                        && (other.len() < 3 || code.mentions(&[other]))
                }
                ("=", _) => !declares && compares_numbers,
                (_, "//") => code.dialect.blocks == Blocks::Indented,
                ("+" | "-" | "*", _) => is_binary && compares_numbers_around(draft, at),
                _ => true,
            };
            if fits {
                draft.replace(
                    cost + if text == "=" { 8 } else { 0 },
                    slip,
                    at..at + 1,
                    other,
                );
            }
        }
    }
}

fn compares_numbers_around(draft: &Draft, at: usize) -> bool {
    let code = draft.code;
    let terms = code.terms(code.statements[code.owner(at)].tokens.clone());
    let innermost = terms
        .into_iter()
        .filter(|term| term.contains(&at))
        .min_by_key(Range::len);
    innermost.is_some_and(|term| code.is_number(term, &draft.variables))
}

/// `if` and `while`, and `if` and `else if`.
fn keywords(draft: &mut Draft, index: usize) {
    let code = draft.code;
    let (statement, while_word) = (&code.statements[index], code.dialect.while_word);
    let first = statement.tokens.start;
    let siblings = &code.statements[statement.parent].children;
    let place = siblings
        .iter()
        .position(|&sibling| sibling == index)
        .unwrap_or(0);
    let has_else = siblings
        .get(place + 1)
        .is_some_and(|&next| matches!(code.keyword(next), "else" | "elif"));
    let follows_if = place > 0
        && code.statements[siblings[place - 1]]
            .head
            .clone()
            .take(2)
            .any(|at| matches!(code.text(at), "if" | "elif"));
    let else_if = if code.dialect.blocks == Blocks::Indented {
        "elif"
    } else {
        "else if"
    };
    const BRANCH: &str = "`if` for `else if`, or the reverse";
    match code.keyword(index) {
        _ if code.condition(index).is_none() => {}
        "if" => {
            if !has_else {
                draft.replace(
                    8,
                    "`if` where a loop is needed",
                    first..first + 1,
                    while_word,
                );
            }
            if follows_if {
                draft.replace(16, BRANCH, first..first + 1, else_if);
            }
        }
        "elif" => draft.replace(15, BRANCH, first..first + 1, "if"),
        "else" => {
            let separator = if code.dialect.end.is_empty() && code.before(first) == "}" {
                "; if"
            } else {
                "if"
            };
            draft.replace(15, BRANCH, first..first + 2, separator);
        }
        keyword if keyword == while_word && !code.holds(statement.head.clone(), ";") => {
            draft.replace(13, "a loop where `if` is needed", first..first + 1, "if");
        }
        _ => {}
    }
}

/// Where the pattern ends if it starts at this token, and what takes its place.
fn rewritten(code: &Code, start: usize, rewrite: &Rewrite) -> Option<(usize, String)> {
    let is_inside_an_operand = matches!(code.before(start), "." | "->" | "::")
        || (code.text(start) == "("
            && code.is(start.wrapping_sub(1), Kind::Word)
            && code.before(start) != "return");
    let pattern = Vec::from_iter(rewrite.pattern.split(' '));
    if is_inside_an_operand && pattern[0].starts_with(['$', '(']) {
        return None;
    }
    let limit = code.statements[code.owner(start)].tokens.end;
    let mut bound = Vec::new();
    let end = matches(code, &pattern, start..limit, &mut bound)?;
    let divisor = (end..limit).find(|&at| code.text(at) == "%");
    let divisor = divisor.and_then(|at| Some(at + 1..code.operand_ends(at + 1).pop()?));
    bound.extend(divisor.map(|divisor| ("m", divisor)));
    let mut pieces = rewrite.replacement.split('$');
    let mut text = pieces.next()?.to_string();
    for piece in pieces {
        let (_, tokens) = bound.iter().find(|(name, _)| piece.starts_with(name))?;
        text += code.spelling(tokens.clone());
        text += &piece[1..];
    }
    Some((end, text))
}

fn matches<'p>(
    code: &Code,
    pattern: &[&'p str],
    tokens: Range<usize>,
    bound: &mut Vec<(&'p str, Range<usize>)>,
) -> Option<usize> {
    let Some((part, rest)) = pattern.split_first() else {
        return Some(tokens.start);
    };
    let at = tokens.start;
    let ends = match part.split_at(1) {
        _ if tokens.is_empty() => return None,
        ("$", _)
            if matches!(
                code.text(at),
                "return" | "if" | "while" | "else" | "and" | "or" | "not"
            ) =>
        {
            return None;
        }
        ("$", _) => code.operand_ends(at).into_iter().rev().collect(),
        ("@", _) => {
            let inside = code
                .outer(tokens.clone())
                .take_while(|&at| code.partner(at) >= at);
            Vec::from_iter(inside.map(|at| code.after(at)))
        }
        _ => {
            return (code.text(at) == *part)
                .then(|| matches(code, rest, at + 1..tokens.end, bound))?;
        }
    };
    let (end, whole) = ends
        .into_iter()
        .find_map(|end| Some((end, matches(code, rest, end..tokens.end, bound)?)))?;
    bound.push((&part[1..], at..end));
    Some(whole)
}
