//! Puts sentences together, with the gap that the locale has between them.

use crate::id;

/// One after another, with the locale's gap between them. Empty ones are left out.
pub fn sentences(all: impl IntoIterator<Item = impl Into<String>>) -> String {
    let all = Vec::from_iter(
        all.into_iter()
            .map(Into::into)
            .filter(|sentence| !sentence.is_empty()),
    );
    all.join(&id::sentence_gap.to_string())
}

/// A sentence, ready to be appended to another.
pub fn with_leading_gap(sentence: &str) -> String {
    id::sentence_gap.to_string() + sentence
}
