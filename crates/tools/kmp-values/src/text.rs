//! Keeps the user's text text, wherever it is shown.

use std::fmt::{Display, Write};

use kmp_messages::{Message, current_system, message};
use serde::Serialize;
use textwrap::{Options, WordSeparator, WordSplitter};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

const MAX_PRINTED_COLUMNS: usize = 200;

/// Whether a character could steer a terminal, reorder a line or break an XML document.
fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{61c}'
                | '\u{200e}'
                | '\u{200f}'
                | '\u{2028}'..='\u{202e}'
                | '\u{2066}'..='\u{2069}'
                | '\u{fffe}'
                | '\u{ffff}'
        )
}

/// The text on one line, with unsafe characters written as escapes.
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if is_unsafe(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// Like [`visible`], but line breaks stay and tabs become spaces.
pub fn visible_lines(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\t', "    ");
    join(text.split('\n').map(visible), "\n")
}

/// The first lines, each of a readable length.
pub fn head(text: &str, most: usize) -> String {
    let shorten = |line: &str| match line.char_indices().nth(MAX_PRINTED_COLUMNS) {
        Some((cut, _)) => format!("{}…", &line[..cut]),
        None => line.to_string(),
    };
    let mut lines = Vec::from_iter(text.trim_end().lines().take(most + 1).map(shorten));
    if lines.len() > most {
        lines[most] = message!(output_cut, most);
    }
    lines.join("\n")
}

/// The same, but half of the lines are the last ones, since those come just before a crash.
pub fn both_ends(text: &str, most: usize) -> String {
    let lines = Vec::from_iter(text.trim_end().lines());
    let Some(count @ 1..) = lines.len().checked_sub(most) else {
        return head(text, most);
    };
    let (first, last) = (&lines[..most / 2], &lines[most / 2 + count..]);
    let [first, last] = [first, last].map(|end| head(&end.join("\n"), most));
    [first, message!(output_left_out, count), last].join("\n")
}

/// One character, for a cell of its own: even a space or a combining mark can be seen.
pub fn glyph(character: char) -> String {
    match character {
        ' ' => "␣".into(),
        _ if is_unsafe(character) || character.is_whitespace() || character.width() == Some(0) => {
            character.escape_default().collect()
        }
        _ => character.into(),
    }
}

/// Characters inside a sentence, in backticks. The middle of a long run is left out.
pub fn quote(characters: &[char]) -> String {
    const EDGE: usize = 10;
    let glyphs = |characters: &[char]| String::from_iter(characters.iter().copied().map(glyph));
    match characters.len() {
        0 => message!(empty_string),
        len if len <= 2 * EDGE + 4 => format!("`{}`", glyphs(characters)),
        len => format!(
            "`{}…{}`",
            glyphs(&characters[..EDGE]),
            glyphs(&characters[len - EDGE..])
        ),
    }
}

/// The start of a text, short enough for a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("`{}…`", visible(&text[..cut])),
        None => format!("`{}`", visible(text)),
    }
}

/// One word of a command line on this system, for a command that the user may copy.
pub fn shell_word(text: &str) -> String {
    let is_plain = |character: char| character.is_alphanumeric() || "_-./".contains(character);
    match text {
        _ if text.starts_with('-') => shell_word(&format!("./{text}")),
        _ if !text.is_empty() && text.chars().all(is_plain) => text.into(),
        _ if current_system() == "windows" => quoted_for_windows(&visible(text)),
        _ => format!("'{}'", visible(text).replace('\'', r"'\''")),
    }
}

/// `cmd.exe` and PowerShell share only double quotes. A text that either would change inside those
/// gets PowerShell's single quotes, since that is the usual shell.
fn quoted_for_windows(text: &str) -> String {
    // PowerShell takes typeset quotes for plain ones.
    const SPECIAL_IN_DOUBLE_QUOTES: [char; 7] = ['$', '`', '%', '"', '“', '”', '„'];
    const SINGLE_QUOTES: [&str; 5] = ["'", "‘", "’", "‚", "‛"];
    if !text.contains(SPECIAL_IN_DOUBLE_QUOTES) {
        return format!("\"{text}\"");
    }
    let double = |text: String, quote: &&str| text.replace(quote, &quote.repeat(2));
    format!("'{}'", SINGLE_QUOTES.iter().fold(text.into(), double))
}

/// JSON on one line that is also safe to print.
pub fn json(value: &impl Serialize) -> String {
    let plain = serde_json::to_string(value).expect("every map that we write has string keys");
    // The judge writes megabytes of plain letters. Of ASCII's controls, JSON leaves only this one.
    const DELETE: char = '\x7f';
    if plain.is_ascii() && !plain.contains(DELETE) {
        return plain;
    }
    let mut safe = String::with_capacity(plain.len());
    for character in plain.chars() {
        if is_unsafe(character) {
            let _ = write!(safe, "\\u{:04x}", u32::from(character));
        } else {
            safe.push(character);
        }
    }
    safe
}

pub fn join(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    let mut joined = String::new();
    for (index, item) in items.into_iter().enumerate() {
        let _ = write!(joined, "{}{item}", if index == 0 { "" } else { separator });
    }
    joined
}

/// `a, b and c`.
pub fn list(items: impl IntoIterator<Item = impl Display>, conjunction: Message) -> String {
    match Vec::from_iter(items).split_last() {
        Some((last, [])) => last.to_string(),
        Some((last, rest)) => format!(
            "{}{conjunction}{last}",
            join(rest, &message!(list_separator))
        ),
        None => String::new(),
    }
}

/// An error, followed by each of its causes.
pub fn with_causes(error: &anyhow::Error) -> String {
    let causes = error.chain().map(ToString::to_string);
    causes
        .reduce(|kind, text| message!(labelled, kind, text))
        .unwrap_or_default()
}

/// With ASCII in place of its full-width forms, and of typeset minus signs.
pub fn plain_ascii(text: &str) -> String {
    let plain = |character: char| match character {
        '−' | '–' => '-',
        '！'..='～' => char::from((u32::from(character) - 0xfee0) as u8),
        _ => character,
    };
    text.chars().map(plain).collect()
}

/// Lines of at most this many columns. Chinese has no spaces, so it breaks between characters.
pub fn wrap(text: &str, columns: usize, breaks_words: bool) -> Vec<String> {
    let has_wide_characters = text.chars().any(|character| character.width() > Some(1));
    let separator = if has_wide_characters {
        WordSeparator::UnicodeBreakProperties
    } else {
        WordSeparator::AsciiSpace
    };
    let options = Options::new(columns)
        .word_separator(separator)
        .word_splitter(WordSplitter::NoHyphenation)
        .break_words(breaks_words);
    textwrap::wrap(text, options)
        .into_iter()
        .map(String::from)
        .collect()
}

/// Pads on the right, counting terminal columns.
pub fn align_left(text: &str, columns: usize) -> String {
    text.to_string() + &" ".repeat(columns.saturating_sub(text.width()))
}

/// Pads on the left, counting terminal columns.
pub fn align_right(text: &str, columns: usize) -> String {
    " ".repeat(columns.saturating_sub(text.width())) + text
}

#[cfg(test)]
mod tests {
    use super::*;
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    #[rstest]
    #[case::escape('\x1b', r"\u{1b}")]
    #[case::newline('\n', r"\n")]
    #[case::eight_bit_control('\u{9b}', r"\u{9b}")]
    #[case::direction_override('\u{202e}', r"\u{202e}")]
    #[case::combining_accent('\u{301}', r"\u{301}")]
    #[case::space(' ', "␣")]
    #[case::wide('世', "世")]
    fn every_character_can_be_seen(#[case] character: char, #[case] expected: &str) {
        assert_eq!(glyph(character), expected);
    }

    #[rstest]
    #[case::plain("我的-a.py", "我的-a.py", "我的-a.py")]
    #[case::list("[1,2]", "'[1,2]'", r#""[1,2]""#)]
    #[case::path(r"C:\my code\a&b.py", r"'C:\my code\a&b.py'", r#""C:\my code\a&b.py""#)]
    #[case::variable("it's $x", r"'it'\''s $x'", "'it''s $x'")]
    fn a_word_is_quoted_for_the_systems_shell(
        #[case] text: &str,
        #[case] on_a_mac: &str,
        #[case] on_windows: &str,
    ) {
        let quoted = ["macos", "windows"]
            .map(|system| kmp_messages::with_system(system, || shell_word(text)));
        assert_eq!(quoted, [on_a_mac, on_windows]);
    }

    #[test]
    fn json_escapes_what_serde_leaves_raw() {
        assert_eq!(json(&"\x7f\u{9b}é"), r#""\u007f\u009bé""#);
    }

    #[test]
    fn json_leaves_no_ascii_control_raw() {
        for character in '\0'..='\x7f' {
            assert!(!json(&character).contains(is_unsafe), "{character:?}");
        }
    }
}
