//! Reads a table as people write it down.

use anyhow::{Context, Result, ensure};
use kmp_messages::message;
use kmp_values::text;

use crate::convention::Convention;

/// The pattern without the quotes that came with it, if it fits the entries better so.
pub fn unquoted(pattern: &[char]) -> Option<&[char]> {
    match pattern {
        ['"' | '“' | '”', inside @ .., '"' | '“' | '”']
        | ['\'' | '‘' | '’', inside @ .., '\'' | '‘' | '’']
        | ['「', inside @ .., '」'] => Some(inside),
        _ => None,
    }
}

/// Whole numbers, after a label such as `next =` if there is one. They may stand under a row of
/// indices or of the pattern's characters, or each be assigned, as in `next[0]=0, next[1]=1`.
pub fn parse(typed: &str, pattern: &[char]) -> Result<Vec<isize>> {
    let plain = text::plain_ascii(typed);
    if let Some(assignments) = assignments(&plain) {
        let is_a_number = |word: &&str| number(word.trim_end_matches('.')).is_ok();
        let numbers = plain.split(['=', ':']).flat_map(split).filter(is_a_number);
        ensure!(
            numbers.count() <= 2 * assignments.len(),
            message!(check_number_without_index)
        );
        return in_order(assignments);
    }
    let mut rows: Vec<Vec<&str>> = plain.lines().map(words).collect();
    rows.retain(|row| !row.iter().all(|word| is_a_rule(word)));
    let headings = rows[..rows.len().saturating_sub(1)]
        .iter()
        .take_while(|row| is_a_heading(row, pattern))
        .count();
    let mut words = rows[headings..].concat();
    words.drain(..words.iter().take_while(|word| is_a_label(word)).count());
    // Exam papers write an entry a digit.
    if let ([run], 2..) = (&words[..], pattern.len()) {
        words = run
            .split_inclusive(|character: char| character.is_ascii_digit())
            .collect();
    }
    words.into_iter().map(number).collect()
}

fn is_a_separator(character: char) -> bool {
    character.is_whitespace() || ",;|[](){}、【】\"'“”。".contains(character)
}

fn split(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(is_a_separator).filter(|word| !word.is_empty())
}

/// Of one row, without what stands before a `=` or a `:`.
fn words(row: &str) -> Vec<&str> {
    let row = row.trim_end_matches([':', '|', ' ']);
    split(row.rsplit(['=', ':']).next().unwrap_or("")).collect()
}

/// Such as the `---` under a heading in Markdown.
fn is_a_rule(word: &str) -> bool {
    word.chars().all(|character| "-+".contains(character))
}

fn is_a_label(word: &str) -> bool {
    Convention::named(word).is_ok()
        || word.to_lowercase().starts_with("next")
        || ["table", "fail", "pm", "数组", "i", "j"].contains(&word.to_lowercase().as_str())
}

/// Whether, after any label, the row holds the pattern or its indices.
fn is_a_heading(row: &[&str], pattern: &[char]) -> bool {
    let counts_from = |first: usize| {
        let indices: Vec<String> = (first..first + pattern.len())
            .map(|index| index.to_string())
            .collect();
        row.windows(pattern.len().max(1))
            .any(|cells| cells == indices)
    };
    let pattern: String = pattern.iter().collect();
    row.concat().ends_with(&pattern) || counts_from(0) || counts_from(1)
}

/// Each index with its entry, if the text is several such as `next[1] = 0` or `1: 0`.
fn assignments(text: &str) -> Option<Vec<(&str, &str)>> {
    let sides: Vec<&str> = text.split(['=', ':']).collect();
    let pairs = sides.windows(2).map(|pair| {
        let (index, entry) = (split(pair[0]).next_back()?, split(pair[1]).next());
        number(index).ok()?;
        Some((index, entry.unwrap_or("").trim_end_matches('.')))
    });
    pairs
        .collect::<Option<Vec<_>>>()
        .filter(|pairs| pairs.len() > 1)
}

fn in_order(assignments: Vec<(&str, &str)>) -> Result<Vec<isize>> {
    let numbers = |(index, entry)| Ok((number(index)?, number(entry)?));
    let mut pairs: Vec<_> = assignments
        .into_iter()
        .map(numbers)
        .collect::<Result<_>>()?;
    pairs.sort_unstable();
    let first = pairs[0].0.clamp(0, 1);
    for (wanted, &(index, _)) in (first..).zip(&pairs) {
        ensure!(
            index == wanted,
            message!(check_index_out_of_turn, wanted, index)
        );
    }
    Ok(pairs.into_iter().map(|(_, entry)| entry).collect())
}

fn number(word: &str) -> Result<isize> {
    let cause = || message!(check_no_number, word = text::excerpt(word));
    word.parse().ok().with_context(cause)
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    fn parse(typed: &str, pattern: &str) -> anyhow::Result<Vec<isize>> {
        super::parse(typed, &pattern.chars().collect::<Vec<_>>())
    }

    #[rstest]
    #[case::assigned("next[0]=0, next[1]=0, next[2]=1, next[3]=2")]
    #[case::assigned_from_one("next[1] = 0；next[2] = 0；next[3] = 1；next[4] = 2。")]
    #[case::assigned_backwards("f(3)=2\nf(2)=1\nf(1)=0\nf(0)=0")]
    #[case::dictionary("{0:0, 1:0, 2: 1, 3: 2}")]
    #[case::under_indices("0 1 2 3\r\n0 0 1 2")]
    #[case::under_characters("a b a b\n0 0 1 2\n")]
    #[case::under_the_pattern("abab\n0012")]
    #[case::labelled("j 1 2 3 4\n模式串 a b a b\nnext[j] 0 0 1 2")]
    #[case::with_colons("index: 0 1 2 3\nlps: 0 0 1 2")]
    #[case::markdown("| i | 0 | 1 | 2 | 3 |\n|:-:|---|---|---|--:|\n| lps | 0 | 0 | 1 | 2 |")]
    #[case::wrapped("0 0\n1 2")]
    fn reads_a_table_as_people_write_it(#[case] typed: &str) {
        assert_eq!(parse(typed, "abab").unwrap(), [0, 0, 1, 2]);
    }

    #[test]
    fn a_last_row_is_the_table_even_if_it_counts() {
        assert_eq!(parse("0 1 2 3\n0 1 2 3", "aaaa").unwrap(), [0, 1, 2, 3]);
    }

    #[rstest]
    #[case::gap("t[0]=0, t[2]=1", "entry 1 should come next")]
    #[case::twice("t[0]=0, t[0]=1", "entry 1 should come next")]
    #[case::left_over("t[0]=0, t[1]=0 1 2", "has no index")]
    #[case::other_characters("a b c\n0 0 0", "found `a`")]
    fn refuses_what_it_would_have_to_guess(#[case] typed: &str, #[case] cause: &str) {
        let error = parse(typed, "abab").unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
