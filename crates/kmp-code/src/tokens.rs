//! Cuts source text into tokens. Any text will do: what makes no sense becomes punctuation.

use crate::dialect::{Blocks, Dialect};

const OPERATORS: [&str; 30] = [
    "===", "!==", "..=", "<<=", ">>=", "//=", "==", "!=", "<=", ">=", "&&", "||", "++", "--", "+=",
    "-=", "*=", "/=", "%=", "|=", "&=", "->", "=>", "::", ":=", "..", "<<", ">>", "**", "//",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Word,
    Number,
    /// A string or a letter, with its quotes.
    Text,
    Punctuation,
    /// A whole line for C's preprocessor.
    Directive,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub start: usize,
    /// Counted from 1.
    pub line: usize,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn last_line(&self) -> usize {
        self.line + self.text.matches('\n').count()
    }
}

pub fn cut<'a>(source: &'a str, dialect: &Dialect) -> Vec<Token<'a>> {
    let (mut tokens, mut start, mut line) = (Vec::new(), 0, 1);
    while start < source.len() {
        let (kind, length) = next(&source[start..], dialect);
        let text = &source[start..start + length];
        tokens.extend(kind.map(|kind| Token {
            kind,
            text,
            start,
            line,
        }));
        line += text.matches('\n').count();
        start += length;
    }
    tokens
}

/// For each bracket, the index of its partner. Every other token is its own.
pub fn partners(tokens: &[Token]) -> Vec<usize> {
    let (mut partners, mut open) = (Vec::from_iter(0..tokens.len()), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        match token.text {
            "(" | "[" | "{" => open.push(index),
            ")" | "]" | "}" => {
                if let Some(opening) = open.pop() {
                    partners.swap(opening, index);
                }
            }
            _ => {}
        }
    }
    partners
}

/// Spaces and comments have no kind.
fn next(rest: &str, dialect: &Dialect) -> (Option<Kind>, usize) {
    let first = rest.chars().next().unwrap_or(' ');
    let until = |ends: fn(char) -> bool| rest.find(ends).unwrap_or(rest.len());
    let through = |skip: usize, end: &str| {
        rest[skip..]
            .find(end)
            .map_or(rest.len(), |at| skip + at + end.len())
    };
    let is_indented = dialect.blocks == Blocks::Indented;
    match first {
        _ if first.is_whitespace() => (None, until(|letter| !letter.is_whitespace())),
        _ if rest.starts_with(dialect.comment) => (None, until(|letter| letter == '\n')),
        _ if rest.starts_with("/*") && !is_indented => (None, through(2, "*/")),
        '#' if dialect.blocks == Blocks::Parenthesised => {
            let mut ends = rest.match_indices('\n').map(|(at, _)| at);
            let end = ends.find(|&at| !rest[..at].ends_with('\\'));
            (Some(Kind::Directive), end.unwrap_or(rest.len()))
        }
        _ if rest.starts_with("\"\"\"") || (is_indented && rest.starts_with("'''")) => {
            (Some(Kind::Text), through(3, &rest[..3]))
        }
        _ if rest.starts_with("r#\"") && dialect.has_lifetimes => {
            (Some(Kind::Text), through(3, "\"#"))
        }
        '`' => (Some(Kind::Text), through(1, "`")),
        '\'' if dialect.has_lifetimes && is_lifetime(rest) => (Some(Kind::Punctuation), 1),
        '"' | '\'' => (Some(Kind::Text), quoted_length(rest, dialect.has_lifetimes)),
        '0'..='9' => (Some(Kind::Number), number_length(rest.as_bytes())),
        _ if is_in_a_word(first) => (Some(Kind::Word), until(|letter| !is_in_a_word(letter))),
        _ => {
            let operator = OPERATORS
                .iter()
                .find(|operator| rest.starts_with(**operator));
            (
                Some(Kind::Punctuation),
                operator.map_or(first.len_utf8(), |operator| operator.len()),
            )
        }
    }
}

fn is_in_a_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_' || letter == '$'
}

fn is_lifetime(rest: &str) -> bool {
    !rest.starts_with("'\\") && rest.chars().nth(2) != Some('\'')
}

fn quoted_length(rest: &str, may_span_lines: bool) -> usize {
    let (quote, mut is_escaped) = (char::from(rest.as_bytes()[0]), false);
    for (at, letter) in rest.char_indices().skip(1) {
        match letter {
            _ if is_escaped => is_escaped = false,
            '\\' => is_escaped = true,
            '\n' if !may_span_lines => return at,
            _ if letter == quote => return at + 1,
            _ => {}
        }
    }
    rest.len()
}

fn number_length(rest: &[u8]) -> usize {
    let goes_on = |at: usize| {
        let is_before_a_digit = rest.get(at + 1).is_some_and(u8::is_ascii_digit);
        match rest[at] {
            b'.' | b'\'' => is_before_a_digit,
            b'+' => is_before_a_digit && rest[at - 1] == b'e' && !rest.starts_with(b"0x"),
            byte => byte.is_ascii_alphanumeric() || byte == b'_',
        }
    };
    (1..rest.len())
        .find(|&at| !goes_on(at))
        .unwrap_or(rest.len())
}
