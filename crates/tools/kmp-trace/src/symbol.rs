//! What KMP compares: a character, or whatever a problem has put in a character's place.

use kmp_values::text;

const MAX_QUOTED: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    Character(char),
    Number(i64),
}

impl From<char> for Symbol {
    fn from(character: char) -> Self {
        Self::Character(character)
    }
}

impl From<i32> for Symbol {
    fn from(number: i32) -> Self {
        Self::Number(number.into())
    }
}

impl Symbol {
    pub fn character(self) -> Option<char> {
        match self {
            Self::Character(character) => Some(character),
            Self::Number(_) => None,
        }
    }

    /// For a cell of its own.
    pub fn glyph(self) -> String {
        match self {
            Self::Character(character) => text::glyph(character),
            Self::Number(number) => number.to_string(),
        }
    }
}

/// Symbols inside a sentence, in backticks and with no space. Commas keep numbers apart.
pub fn quote(symbols: &[Symbol]) -> String {
    let characters = symbols.iter().map(|symbol| symbol.character());
    if let Some(characters) = characters.collect::<Option<Vec<_>>>() {
        return text::quote(&characters);
    }
    let mut glyphs = Vec::from_iter(symbols.iter().map(|symbol| symbol.glyph()));
    if glyphs.len() > MAX_QUOTED {
        glyphs.splice(MAX_QUOTED / 2..glyphs.len() - MAX_QUOTED / 2, ["…".into()]);
    }
    format!("`{}`", glyphs.join(","))
}
