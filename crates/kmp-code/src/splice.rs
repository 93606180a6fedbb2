//! Changes to source text.

use std::ops::Range;

/// Some bytes, and what takes their place.
pub type TextEdit = (Range<usize>, String);

pub fn insertion(at: usize, text: impl Into<String>) -> TextEdit {
    (at..at, text.into())
}

/// Insertions at one place keep their order. A splice that starts inside another is left out.
pub fn apply(source: &str, splices: &[TextEdit]) -> String {
    let mut ordered = Vec::from_iter(splices);
    ordered.sort_by_key(|(bytes, _)| (bytes.start, bytes.end));
    let (mut result, mut copied) = (String::with_capacity(source.len()), 0);
    for (bytes, text) in ordered {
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

/// Blanks all but the code in Markdown's fences. `None` if the text has no fence of its own.
pub fn unfenced(source: &str) -> Option<String> {
    let is_fence = |line: &str| {
        ["```", "~~~"]
            .iter()
            .any(|fence| line.trim_start().starts_with(fence))
    };
    let before = &source[..source
        .split_inclusive('\n')
        .take_while(|line| !is_fence(line))
        .map(str::len)
        .sum()];
    let is_in_a_comment = before.matches("/*").count() > before.matches("*/").count()
        || ["\"\"\"", "'''"]
            .iter()
            .any(|quotes| before.matches(quotes).count() % 2 == 1);
    if before.len() == source.len() || is_in_a_comment {
        return None;
    }
    // With one fence, the other was left behind in copying.
    let is_only_closed = source.lines().filter(|line| is_fence(line)).count() == 1
        && 2 * before.len() > source.len();
    let mut is_code = is_only_closed;
    let keep = |line: &str| {
        is_code ^= is_fence(line);
        if is_code && !is_fence(line) {
            line.into()
        } else {
            blanked(line)
        }
    };
    Some(source.split_inclusive('\n').map(keep).collect())
}
