//! Tells input from the prose around it, by its looks.

use super::labels::Label;
use super::literals::closing_quotes;
use super::tokens::{self, Token};
use crate::signature::Signature;
use crate::value::Type;

fn is_quote(character: char) -> bool {
    closing_quotes(character).is_some()
}

/// What follows, if the line opens with one of the parameters' names and `=`.
pub(super) fn after_name<'a>(line: &'a str, signature: &Signature) -> Option<&'a str> {
    let (name, rest) = tokens::name(line, signature)?;
    signature.index_of(name).map(|_| rest.trim_start())
}

pub(super) fn opens_named_value(line: &str, signature: &Signature) -> bool {
    let is_value = |first: char| {
        is_quote(first) || (!signature.takes_only_strings() && (first == '[' || first.is_numeric()))
    };
    after_name(line, signature).is_some_and(|rest| rest.chars().next().is_none_or(is_value))
}

/// Whether the line is nothing but values, of which the first has this type.
pub(super) fn is_values(line: &str, kind: Type, signature: &Signature) -> bool {
    tokens::all(line, signature).is_ok_and(
        |(tokens, _)| matches!(tokens.first(), Some(Token::Value(literal)) if literal.fits(kind)),
    )
}

/// Whether these lines begin with a whole case, and nothing else.
pub(super) fn is_whole_case<'a>(
    lines: impl Iterator<Item = &'a str>,
    signature: &Signature,
) -> bool {
    let (parameters, mut values, mut is_named) = (signature.parameters, 0, false);
    for line in lines.take(4 * parameters.len()) {
        let Ok((tokens, label)) = tokens::all(line, signature) else {
            return false;
        };
        for token in tokens {
            match token {
                Token::Name(name) if signature.index_of(name).is_some() => is_named = true,
                Token::Value(literal)
                    if is_named || literal.fits(parameters[values % parameters.len()].kind) =>
                {
                    values += 1
                }
                _ => return false,
            }
        }
        if values >= parameters.len() || values == 0 && !is_named || !label.is_empty() {
            break;
        }
    }
    values > 0 && values % parameters.len() == 0
}

/// Whether passing over the line deserves a warning.
pub(super) fn is_like_a_case(line: &str, signature: &Signature) -> bool {
    let names = |name: &str| {
        line.match_indices(name).take(1000).any(|(at, _)| {
            !line[..at].ends_with(|character: char| character.is_ascii_alphanumeric())
                && opens_named_value(&line[at..], signature)
        })
    };
    let first = signature.parameters[0].kind;
    opens_named_value(line, signature)
        || has_the_shape_of_a_case(line, signature)
        || signature
            .parameters
            .iter()
            .all(|parameter| names(parameter.name))
        || (first != Type::Integer && is_values(line, first, signature))
}

/// Whether it is `name = value` for as many values as a case has, however the names are spelt.
fn has_the_shape_of_a_case(line: &str, signature: &Signature) -> bool {
    let mut parts = line.split(['=', '＝']).map(str::trim);
    let is_name = |word: &str| {
        !word.is_empty()
            && word
                .chars()
                .all(|symbol| symbol.is_ascii_alphanumeric() || symbol == '_')
    };
    let is_value = |part: &&str| {
        part.starts_with(|first: char| {
            is_quote(first)
                || (!signature.takes_only_strings() && (first == '[' || first.is_numeric()))
        })
    };
    parts.next().is_some_and(is_name)
        && parts.filter(is_value).count() == signature.parameters.len()
}

/// Whether the line could be a string whose quotes were forgotten.
pub(super) fn is_bare_word(line: &str, signature: &Signature) -> bool {
    line.trim()
        .bytes()
        .all(|letter| signature.has_letter(letter))
}

/// Whether the line has no sign of a value, as a button or a status has none.
pub(super) fn is_only_words(line: &str) -> bool {
    !line.contains(|character| "=＝\"“”＂[".contains(character))
        && !tokens::skip_filler(line).starts_with(is_quote)
}

/// Whether an argument is pasted text, rather than a string character for character.
pub(crate) fn looks_pasted(argument: &str, signature: &Signature) -> bool {
    let has_label = |line: &str| match tokens::label(line) {
        Some((Label::Input | Label::Tab, rest)) if after_name(rest, signature).is_some() => true,
        Some(_) => line.contains([':', '：']) || argument.lines().count() > 2,
        None => false,
    };
    let first_line = argument.lines().next().unwrap_or("");
    after_name(argument, signature)
        .is_some_and(|rest| argument.contains(['=', '＝']) || rest.starts_with(is_quote))
        || argument.lines().any(has_label)
        || (argument.starts_with(['"', '“']) && is_values(first_line, Type::Text, signature))
}

/// Whether an argument has the commas or quotes that stand around the strings of an example.
pub(crate) fn has_punctuation_around(argument: &str, signature: &Signature) -> bool {
    let inside =
        argument.trim_matches(|character| is_quote(character) || ",， ".contains(character));
    inside.len() < argument.trim().len() && !inside.is_empty() && is_bare_word(inside, signature)
}
