//! What KMP compares: a character, or whatever a problem has put in a character's place.

use kmp_values::text;

const MOST_QUOTED: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    Letter(char),
    Number(i64),
}

impl From<char> for Symbol {
    fn from(letter: char) -> Self {
        Self::Letter(letter)
    }
}

impl Symbol {
    /// For a cell of its own.
    pub fn glyph(self) -> String {
        match self {
            Self::Letter(letter) => text::glyph(letter),
            Self::Number(number) => number.to_string(),
        }
    }
}

/// Symbols inside a sentence, in backticks and with no space. Commas keep numbers apart.
pub fn quote(symbols: &[Symbol]) -> String {
    let letter = |symbol: &Symbol| match *symbol {
        Symbol::Letter(letter) => Some(letter),
        Symbol::Number(_) => None,
    };
    if let Some(letters) = symbols.iter().map(letter).collect::<Option<Vec<_>>>() {
        return text::quote(&letters);
    }
    let mut glyphs = Vec::from_iter(symbols.iter().map(|symbol| symbol.glyph()));
    if glyphs.len() > MOST_QUOTED {
        glyphs.splice(
            MOST_QUOTED / 2..glyphs.len() - MOST_QUOTED / 2,
            ["…".into()],
        );
    }
    format!("`{}`", glyphs.join(","))
}
