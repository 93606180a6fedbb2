//! Reads one value as it is written, and gives it its parameter's type.

use anyhow::{Context, Result, bail, ensure};
use kmp_messages::{id, message};

use crate::signature::Parameter;
use crate::text;
use crate::tree::Tree;
use crate::value::{Type, Value, check_length};

#[derive(Debug, PartialEq)]
pub(super) enum Literal<'a> {
    Text(String),
    Number(&'a str),
    /// What stands between the brackets.
    Brackets(&'a str),
}

impl Literal<'_> {
    pub(super) fn fits(&self, kind: Type) -> bool {
        matches!(
            (self, kind),
            (Self::Text(_), Type::Text)
                | (Self::Number(_), Type::Integer)
                | (
                    Self::Brackets(_),
                    Type::List | Type::LinkedList | Type::Tree
                )
        )
    }

    pub(super) fn into_value(self, parameter: &Parameter) -> Result<Value> {
        let Parameter { name, kind, .. } = *parameter;
        if !self.fits(kind) {
            return Err(match self {
                Self::Text(text) => wrong_type(parameter, &text::json(&text)),
                Self::Number(number) => wrong_type(parameter, number),
                Self::Brackets(inside) => wrong_type(parameter, &format!("[{inside}]")),
            });
        }
        let value = match self {
            Self::Text(text) => Ok(Value::Text(text)),
            Self::Number(word) => {
                number(word, parameter).map(|number| Value::Integer(number.into()))
            }
            Self::Brackets(inside) => entries(inside, parameter),
        };
        value.context(name)
    }
}

pub(super) fn wrong_type(parameter: &Parameter, found: &str) -> anyhow::Error {
    let Parameter { name, kind, .. } = parameter;
    anyhow::anyhow!(message!(
        wrong_type_of_value,
        name,
        kind = kind.in_words(),
        sample = kind.sample(),
        found = text::excerpt(found)
    ))
}

fn number(word: &str, parameter: &Parameter) -> Result<i32> {
    let parsed = word
        .parse()
        .or_else(|_| text::plain_ascii(word).parse::<i128>());
    let number = parsed
        .ok()
        .with_context(|| message!(no_integer, word = text::excerpt(word)))?;
    let range = &parameter.numbers;
    let within = i32::try_from(number)
        .ok()
        .filter(|number| range.contains(number));
    within.with_context(|| {
        message!(
            number_out_of_range,
            number,
            least = range.start(),
            most = range.end()
        )
    })
}

fn entries(inside: &str, parameter: &Parameter) -> Result<Value> {
    let inside = inside.trim().trim_end_matches([',', '，']);
    let words = inside
        .split([',', '，', '、'])
        .map(str::trim)
        .filter(|_| !inside.is_empty());
    let mut entries = Vec::new();
    for word in words {
        ensure!(!word.is_empty(), message!(two_commas));
        let is_null =
            parameter.kind == Type::Tree && matches!(word, "null" | "None" | "nil" | "NULL");
        entries.push(if is_null {
            None
        } else {
            Some(number(word, parameter)?)
        });
    }
    check_length(entries.iter().flatten().count(), id::unit_numbers)?;
    Ok(match parameter.kind {
        Type::Tree => Value::Tree(Tree::from_level_order(&entries)?),
        _ => Value::List(entries.into_iter().flatten().collect()),
    })
}

/// A number or a list, and the rest of the line.
pub(super) fn unquoted(line: &str) -> Result<Option<(Literal<'_>, &str)>> {
    if let Some(inside) = line.strip_prefix(['[', '【', '［']) {
        let closed = inside.split_once([']', '】', '］']);
        let (inside, rest) =
            closed.with_context(|| message!(no_closing_bracket, list = text::excerpt(line)))?;
        return Ok(Some((Literal::Brackets(inside), rest)));
    }
    let is_number = line
        .trim_start_matches(['-', '−', '+'])
        .starts_with(char::is_numeric);
    let end =
        line.find(|character: char| character.is_whitespace() || ",，;；)`*".contains(character));
    let (word, rest) = line.split_at(end.unwrap_or(line.len()));
    Ok(is_number.then_some((Literal::Number(word.trim_end_matches(['.', '。'])), rest)))
}

/// A string, also in the form that the judge prints: `"a" × 257 + "b"`.
pub(super) fn string(mut line: &str) -> Result<(String, &str)> {
    let mut whole = String::new();
    loop {
        let (mut part, mut rest) = quoted(line)?;
        if let Some(times) = rest.trim_start().strip_prefix('×').map(str::trim_start) {
            rest = times.trim_start_matches(|character: char| character.is_ascii_digit());
            let copies: usize = times[..times.len() - rest.len()]
                .parse()
                .context(message!(number_after_times))?;
            check_length(
                copies.saturating_mul(part.chars().count()),
                id::unit_characters,
            )?;
            part = part.repeat(copies);
        }
        whole += &part;
        // Counting each time would be quadratic, and no character has more than 4 bytes.
        check_length(whole.len() / 4, id::unit_characters)?;
        match rest.trim_start().strip_prefix('+') {
            Some(more) => line = more.trim_start(),
            None => {
                return check_length(whole.chars().count(), id::unit_characters)
                    .map(|()| (whole, rest));
            }
        }
    }
}

/// A straight quote is closed only by its like, so curly ones inside it are characters.
pub(super) fn closing_quotes(opening: char) -> Option<&'static str> {
    match opening {
        '"' => Some("\""),
        '\'' => Some("'"),
        '“' | '”' => Some("”“"),
        '‘' | '’' => Some("’‘"),
        '＂' => Some("＂"),
        _ => None,
    }
}

fn quoted(line: &str) -> Result<(String, &str)> {
    let mut characters = line.chars();
    let Some(closing) = characters.next().and_then(closing_quotes) else {
        bail!(message!(expected_a_string, found = text::excerpt(line)));
    };
    // Respelt as JSON, so that serde_json reads the escapes.
    let mut json = String::from('"');
    while let Some(character) = characters.next() {
        match character {
            '\\' => match characters.next() {
                Some('\'') => json.push('\''),
                escaped => json.extend(['\\'].into_iter().chain(escaped)),
            },
            _ if closing.contains(character) => {
                json.push('"');
                let value: String = serde_json::from_str(&json)
                    .ok()
                    .with_context(|| message!(bad_escape, string = text::excerpt(&json)))?;
                return Ok((value, characters.as_str()));
            }
            '"' | '\0'..' ' => json += &format!("\\u{:04x}", u32::from(character)),
            _ => json.push(character),
        }
    }
    bail!(message!(no_closing_quote, string = text::excerpt(line)))
}
