//! Errors that may come from tools older than LeetCode's, and not from the file.

use kmp_messages::message;

use crate::note::{Note, NoteKind};

pub struct ToolVersion {
    pub tool: &'static str,
    /// Any text whose first number is the version.
    pub here: String,
    pub on_leetcode: &'static str,
    /// What LeetCode's version has that solutions often use, by the version that brought it.
    /// Each is words that an error, or the line that it blames, would hold.
    pub features: &'static [(&'static str, &'static [&'static str])],
}

impl ToolVersion {
    fn number(&self) -> &str {
        let mut numbers = self
            .here
            .split(|symbol: char| !symbol.is_ascii_digit() && symbol != '.');
        numbers
            .find(|word| word.starts_with(|first: char| first.is_ascii_digit()))
            .unwrap_or("")
    }

    fn is_before(&self, version: &str) -> bool {
        let parts = |version: &str| {
            Vec::from_iter(
                version
                    .split('.')
                    .map_while(|part| part.parse::<u32>().ok()),
            )
        };
        !self.number().is_empty() && parts(self.number()) < parts(version)
    }

    /// The cause and what to do, if `error` is plainly about a feature that came later.
    pub(crate) fn missing_feature(&self, error: &str) -> Option<String> {
        let newer = self
            .features
            .iter()
            .filter(|(since, _)| self.is_before(since));
        let mut features = newer
            .flat_map(|(since, features)| features.iter().map(move |feature| (since, feature)));
        let (since, feature) = features.find(|(_, feature)| has_whole_words(error, feature))?;
        let (tool, here, on_leetcode) = (self.tool, self.number(), self.on_leetcode);
        Some(message!(
            tool_is_too_old,
            tool,
            since,
            feature,
            here,
            on_leetcode
        ))
    }

    pub(crate) fn note(&self) -> Option<Note> {
        let (tool, here, on_leetcode) = (self.tool, self.number(), self.on_leetcode);
        let text = message!(tool_is_older, tool, here, on_leetcode);
        self.is_before(on_leetcode)
            .then(|| Note::new(NoteKind::OldTools, text))
    }
}

/// `min` is not in `minimum`.
fn has_whole_words(text: &str, words: &str) -> bool {
    let is_in_a_word = |symbol: char| symbol.is_alphanumeric() || symbol == '_';
    text.match_indices(words).any(|(at, _)| {
        let starts_inside = words.starts_with(is_in_a_word) && text[..at].ends_with(is_in_a_word);
        let ends_inside =
            words.ends_with(is_in_a_word) && text[at + words.len()..].starts_with(is_in_a_word);
        !starts_inside && !ends_inside
    })
}
