//! Reads a table as people write it down.

use anyhow::{Context, Result};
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

/// Whole numbers, after a label such as `next =` if there is one. Where the pattern has several
/// `characters`, one run of digits is an entry a digit, as exam papers write it.
pub fn parse(typed: &str, characters: usize) -> Result<Vec<isize>> {
    let plain = text::plain_ascii(typed);
    let unlabelled = plain.rsplit(['=', ':']).next().unwrap_or("");
    let is_separator =
        |character: char| character.is_whitespace() || ",;|[](){}、【】\"'“”。".contains(character);
    let is_label = |word: &&str| {
        Convention::named(word).is_ok()
            || word.to_lowercase().starts_with("next")
            || ["table", "数组"].contains(word)
    };
    let words = unlabelled
        .split(is_separator)
        .filter(|word| !word.is_empty());
    let mut words = Vec::from_iter(words.skip_while(is_label));
    if let ([run], 2..) = (&words[..], characters) {
        words = run
            .split_inclusive(|character: char| character.is_ascii_digit())
            .collect();
    }
    let number = |word: &str| {
        let cause = || message!(check_no_number, word = text::excerpt(word));
        word.parse().ok().with_context(cause)
    };
    words.into_iter().map(number).collect()
}
