//! Splits one line of pasted input into names and values.

use anyhow::{Result, ensure};
use heck::ToSnakeCase;
use kmp_messages::message;

use super::labels::{self, Label};
use super::literals::{self, Literal, closing_quotes};
use crate::signature::Signature;
use crate::text;

pub(super) enum Token<'a> {
    /// `name =`
    Name(&'a str),
    Value(Literal<'a>),
}

/// Spacing, punctuation between values, and the marks of Markdown, comments and test reports.
fn is_filler(character: char) -> bool {
    character.is_whitespace() || ",，、;；.。`*>#/|•✘✔✗✓×√\u{200b}\u{feff}\x1a".contains(character)
}

pub(super) fn skip_filler(mut line: &str) -> &str {
    loop {
        line = line.trim_start_matches(is_filler);
        // A bullet, or a line break that an editor's plug-in has spelt out.
        match line.strip_prefix("- ").or(line.strip_prefix("\\n")) {
            Some(rest) => line = rest,
            None => return line,
        }
    }
}

pub(super) fn label(line: &str) -> Option<(Label, &str)> {
    labels::split(skip_filler(line), is_filler)
}

/// Any name before `=`, or a parameter's before a colon.
pub(super) fn name<'a>(line: &'a str, signature: &Signature) -> Option<(&'a str, &'a str)> {
    let line = skip_filler(line);
    let rest = line.trim_start_matches(|character: char| {
        character.is_ascii_alphanumeric() || character == '_'
    });
    let name = &line[..line.len() - rest.len()];
    let rest = rest.trim_start_matches(|character: char| {
        character.is_whitespace() || "`*".contains(character)
    });
    let after_colon = || {
        rest.strip_prefix([':', '：'])
            .filter(|_| signature.index_of(name).is_some())
    };
    let rest = rest.strip_prefix(['=', '＝']).or_else(after_colon)?;
    (!name.is_empty()).then_some((name, rest))
}

/// The tokens up to the next label or comment, and the rest of the line from that label on.
pub(super) fn all<'a>(line: &'a str, signature: &Signature) -> Result<(Vec<Token<'a>>, &'a str)> {
    let (mut line, mut tokens) = (unwrapped(line, signature), Vec::new());
    loop {
        let is_comment = line.trim_start().starts_with(['#', '/'])
            && matches!(tokens.last(), Some(Token::Value(_)));
        line = skip_filler(line);
        if line.is_empty() || label(line).is_some() {
            return Ok((tokens, line));
        }
        match next(line, signature) {
            Ok((token, rest)) => {
                tokens.push(token);
                line = rest;
            }
            Err(_) if is_comment => return Ok((tokens, "")),
            Err(error) => return Err(error),
        }
    }
}

fn next<'a>(line: &'a str, signature: &Signature) -> Result<(Token<'a>, &'a str)> {
    if let Some((name, rest)) = name(line, signature) {
        return Ok((Token::Name(name), rest));
    }
    if !signature.takes_only_strings() && !line.starts_with(|quote| closing_quotes(quote).is_some())
    {
        let Some((literal, rest)) = literals::unquoted(line)? else {
            anyhow::bail!(message!(
                expected_a_value,
                sample = signature.sample(),
                found = text::excerpt(line)
            ));
        };
        return Ok((Token::Value(literal), rest));
    }
    let (value, rest) = literals::string(line)?;
    ensure!(
        rest.chars().next().and_then(closing_quotes).is_none(),
        message!(two_quotes, text = text::excerpt(line))
    );
    Ok((Token::Value(Literal::Text(value)), rest))
}

/// The values alone, where they stand in a numbered list, in a call of the method or in brackets.
fn unwrapped<'a>(line: &'a str, signature: &Signature) -> &'a str {
    let line = skip_filler(line);
    let numbered = line.trim_start_matches(|character: char| character.is_ascii_digit());
    let line = match numbered.strip_prefix(". ").or(numbered.strip_prefix(") ")) {
        Some(item) => skip_filler(item),
        None => line,
    };
    let Some((callee, inside)) = line.split_once(['(', '[']) else {
        return line;
    };
    let is_array = line[callee.len()..].starts_with('[');
    if callee.is_empty() && (!is_array || signature.takes_only_strings()) {
        let inside = inside.trim_end_matches(is_filler).strip_suffix([')', ']']);
        return inside.unwrap_or(line);
    }
    let spellings = [signature.method.into(), signature.method.to_snake_case()];
    let calls = spellings
        .iter()
        .filter_map(|method: &String| line.split_once(&format!("{method}(")));
    let mut calls =
        calls.filter(|(before, _)| !before.contains(|quote| closing_quotes(quote).is_some()));
    let arguments = calls.next().and_then(|(_, rest)| rest.split_once(')'));
    arguments.map_or(line, |(arguments, _)| arguments)
}
