//! Splits one line of pasted input into labels, names and strings.

use anyhow::{Context, Result, bail, ensure};

use crate::text;

#[derive(Debug, PartialEq)]
pub enum Token<'a> {
    Label(Label),
    /// `name =`
    Name(&'a str),
    Value(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Label {
    Example,
    Input,
    Output,
    /// Begins text that holds no input.
    Prose,
}

const LABELS: [(Label, &[&str]); 4] = [
    (Label::Example, &["example", "case", "示例", "範例"]),
    (Label::Input, &["input", "输入", "輸入"]),
    (
        Label::Output,
        &["output", "expected", "输出", "輸出", "预期结果"],
    ),
    (
        Label::Prose,
        &[
            "explanation",
            "constraints",
            "note",
            "解释",
            "解釋",
            "提示",
            "说明",
        ],
    ),
];

/// Spacing, punctuation between values, and the marks of Markdown and comments.
fn is_filler(letter: char) -> bool {
    letter.is_whitespace() || ",，、;；.。`*>#/\u{200b}\u{feff}\x1a".contains(letter)
}

pub fn skip_filler(line: &str) -> &str {
    line.trim_start_matches(is_filler)
}

/// The first token and the rest of the line, or `None` at its end.
pub fn next(line: &str) -> Result<Option<(Token<'_>, &str)>> {
    let line = skip_filler(line);
    if line.is_empty() {
        return Ok(None);
    }
    if let Some((label, rest)) = label(line) {
        return Ok(Some((Token::Label(label), rest)));
    }
    if let Some((name, rest)) = name(line) {
        return Ok(Some((Token::Name(name), rest)));
    }
    let (value, rest) = string(line)?;
    ensure!(
        rest.chars().next().and_then(closing_quotes).is_none(),
        "two quotes meet in {}; write a quote inside a string as \\\", and put a comma between strings",
        text::excerpt(line),
    );
    Ok(Some((Token::Value(value), rest)))
}

/// A label ends in a colon, or stands alone on its line.
pub fn label(line: &str) -> Option<(Label, &str)> {
    let line = skip_filler(line);
    LABELS.iter().find_map(|&(label, words)| {
        let begins = |word: &&&str| {
            line.get(..word.len())
                .is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        let rest = line[words.iter().find(begins)?.len()..]
            .trim_start_matches(|letter: char| letter.is_numeric() || is_filler(letter));
        let rest = rest
            .strip_prefix([':', '：'])
            .or(rest.is_empty().then_some(rest))?;
        Some((label, rest))
    })
}

pub fn name(line: &str) -> Option<(&str, &str)> {
    let line = skip_filler(line);
    let rest =
        line.trim_start_matches(|letter: char| letter.is_ascii_alphanumeric() || letter == '_');
    let name = &line[..line.len() - rest.len()];
    let rest = rest.trim_start().strip_prefix(['=', '＝'])?;
    (!name.is_empty()).then_some((name, rest))
}

/// A straight quote is closed only by its like, so curly ones inside it are letters.
pub fn closing_quotes(opening: char) -> Option<&'static str> {
    match opening {
        '"' => Some("\""),
        '\'' => Some("'"),
        '“' | '”' => Some("”“"),
        '‘' | '’' => Some("’‘"),
        '＂' => Some("＂"),
        _ => None,
    }
}

fn string(line: &str) -> Result<(String, &str)> {
    let mut letters = line.chars();
    let Some(closing) = letters.next().and_then(closing_quotes) else {
        bail!(
            "expected a string in quotes, as in \"hello\", but found {}",
            text::excerpt(line)
        );
    };
    // Respelt as JSON, so that serde_json reads the escapes.
    let mut json = String::from('"');
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => match letters.next() {
                Some('\'') => json.push('\''),
                escaped => json.extend(['\\'].into_iter().chain(escaped)),
            },
            _ if closing.contains(letter) => {
                json.push('"');
                let value: String = serde_json::from_str(&json).ok().with_context(|| {
                    format!(
                        "bad escape in {}; write a backslash as \\\\",
                        text::excerpt(&json)
                    )
                })?;
                super::check_length(&value)?;
                return Ok((value, letters.as_str()));
            }
            '"' | '\0'..' ' => json += &format!("\\u{:04x}", u32::from(letter)),
            _ => json.push(letter),
        }
    }
    bail!("the string {} has no closing quote", text::excerpt(line))
}
