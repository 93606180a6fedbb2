//! Writes long values shortly, as in `"a" × 257 + "b"`.

use kmp_messages::message;

use crate::signature::Signature;
use crate::text;
use crate::value::Value;

/// Up to this length a string is written out.
const PLAIN: usize = 48;
const LONGEST_BLOCK: usize = 32;
const SHORTEST_RUN: usize = 12;
const MAX_PARTS: usize = 7;

pub fn input(signature: &Signature, values: &[Value]) -> String {
    signature.describe(values.iter().map(value))
}

pub fn value(value: &Value) -> String {
    if let Value::Text(characters) = value {
        return string(characters);
    }
    let json = value.to_string();
    match json.char_indices().nth(2 * PLAIN) {
        Some((cut, _)) if value.size() > 0 => list(&json).unwrap_or_else(|| {
            let start = json[..cut].rsplit_once(',').map_or("[", |(start, _)| start);
            message!(list_cut_short, start, size = value.size())
        }),
        Some((cut, _)) => format!("{}…", &json[..cut]),
        None => json,
    }
}

fn string(value: &str) -> String {
    let characters: Vec<char> = value.chars().collect();
    let literal = |characters: &[char]| text::json(&String::from_iter(characters));
    if characters.len() <= PLAIN {
        return literal(&characters);
    }
    let (mut parts, written) = runs(&characters, literal);
    if written < characters.len() {
        parts.push(message!(text_cut_short, size = characters.len()));
    }
    parts.join(" + ")
}

/// For a list, or a tree in level order. `None` unless runs make all of it short.
fn list(json: &str) -> Option<String> {
    let entries = Vec::from_iter(json.trim_matches(['[', ']']).split(','));
    let (parts, written) = runs(&entries, |entries| format!("[{}]", entries.join(",")));
    Some(parts.join(" + ")).filter(|short| written == entries.len() && short.len() <= 2 * PLAIN)
}

/// The start of `items` in a few parts, and how many of them that covers.
fn runs<T: PartialEq>(items: &[T], literal: impl Fn(&[T]) -> String) -> (Vec<String>, usize) {
    let mut parts = Vec::new();
    // items[written..at] has no run in it, and waits to be written out.
    let (mut written, mut at) = (0, 0);
    while at < items.len() && at - written <= PLAIN && parts.len() < MAX_PARTS {
        let Some((block, copies)) = longest_run(&items[at..]) else {
            at += 1;
            continue;
        };
        if written < at {
            parts.push(literal(&items[written..at]));
        }
        parts.push(format!("{} × {copies}", literal(&items[at..at + block])));
        at += block * copies;
        written = at;
    }
    if written < at {
        parts.push(literal(&items[written..at]));
    }
    (parts, at)
}

/// The block and the number of its copies that cover the most of the start.
fn longest_run<T: PartialEq>(items: &[T]) -> Option<(usize, usize)> {
    let copies = |block: usize| {
        items
            .chunks_exact(block)
            .take_while(|chunk| items.starts_with(chunk))
            .count()
    };
    let runs = (1..=LONGEST_BLOCK)
        .rev()
        .map(|block| (block, copies(block)));
    runs.filter(|&(block, copies)| copies >= 3 && block * copies >= SHORTEST_RUN)
        .max_by_key(|(block, copies)| block * copies)
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    #[rstest]
    #[case::short("abab".into(), r#""abab""#)]
    #[case::one_letter("a".repeat(257), r#""a" × 257"#)]
    #[case::block("ab".repeat(40) + "a", r#""ab" × 40 + "a""#)]
    #[case::three_parts("a".repeat(99) + "bc" + &"a".repeat(50), r#""a" × 99 + "bc" + "a" × 50"#)]
    #[case::no_pattern(
        (0..500).map(|n| n.to_string()).collect(),
        r#""0123456789101112131415161718192021222324252627282" + … (1390 characters in all)"#
    )]
    fn writes_compactly(#[case] value: String, #[case] expected: &str) {
        assert_eq!(super::string(&value), expected);
    }

    #[test]
    fn a_list_is_written_in_runs_if_it_has_them() {
        let written = |numbers: Vec<i32>| super::value(&crate::Value::List(numbers));
        let runs = [vec![0; 500], [1, -1].repeat(40), vec![7]].concat();
        assert_eq!(written(runs), "[0] × 500 + [1,-1] × 40 + [7]");
        assert!(written((1..500).collect()).starts_with("[1,2,3,"));
    }
}
