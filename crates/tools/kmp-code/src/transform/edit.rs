//! One change to source text.

use std::ops::Range;

use crate::syntax::Node;

#[derive(Clone, Debug, PartialEq)]
pub struct TextEdit {
    pub bytes: Range<usize>,
    pub text: String,
}

impl TextEdit {
    pub fn new(bytes: Range<usize>, text: impl Into<String>) -> Self {
        Self {
            bytes,
            text: text.into(),
        }
    }

    pub fn insert(at: usize, text: impl Into<String>) -> Self {
        Self::new(at..at, text)
    }

    pub fn replace(node: Node, text: impl Into<String>) -> Self {
        Self::new(node.bytes(), text)
    }

    /// Spaces in the node's place, so that nothing after it moves.
    pub fn blank(node: Node) -> Self {
        Self::replace(node, blanked(node.text()))
    }
}

/// Insertions at one place keep their order. An edit that starts inside another is left out.
pub fn apply(source: &str, edits: &[TextEdit]) -> String {
    let mut ordered = Vec::from_iter(edits);
    ordered.sort_by_key(|edit| (edit.bytes.start, edit.bytes.end));
    let (mut result, mut copied) = (String::with_capacity(source.len()), 0);
    for TextEdit { bytes, text } in ordered {
        if bytes.start >= copied {
            result += &source[copied..bytes.start];
            result += text;
            copied = bytes.end;
        }
    }
    result + &source[copied..]
}

/// As many bytes and lines, but only spaces.
pub fn blanked(text: &str) -> String {
    text.bytes()
        .map(|byte| if byte == b'\n' { '\n' } else { ' ' })
        .collect()
}

/// A template with `$1`, `$2` and so on filled in. The values are not searched for more.
pub(crate) fn fill(template: &str, values: &[&str]) -> String {
    let mut pieces = template.split('$');
    let mut text = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let number = piece.chars().next().and_then(|digit| digit.to_digit(10));
        match number.and_then(|number| values.get(number.checked_sub(1)? as usize)) {
            Some(value) => text.extend([value, &piece[1..]]),
            None => text.extend(["$", piece]),
        }
    }
    text
}
