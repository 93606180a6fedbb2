//! A pattern laid under a text at one start, and what can be said of it there.

use std::cmp::Reverse;
use std::ops::Range;

use kmp_messages::message;
use kmp_trace::{Mark, Symbol, quote};

use super::picture::{Picture, RowKind};
use super::rows::{Row, draw};
use crate::matching::{common_prefix, match_lengths, occurrences};

/// Characters or numbers, with the name that the sentences call them by.
pub(crate) struct Sequence {
    pub(crate) name: String,
    pub(crate) symbols: Vec<Symbol>,
}

impl Sequence {
    pub(crate) fn text(name: impl Into<String>, text: &str) -> Self {
        Self {
            name: name.into(),
            symbols: text.chars().map(Symbol::from).collect(),
        }
    }

    pub(crate) fn numbers(name: impl Into<String>, numbers: &[i32]) -> Self {
        let symbols = numbers.iter().copied().map(Symbol::from);
        Self {
            name: name.into(),
            symbols: symbols.collect(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.symbols.len()
    }

    /// With its first symbol in the column `start`.
    pub(crate) fn row(&self, start: usize) -> Row<'_> {
        Row::new(&self.name, start..start + self.len(), move |column| {
            self.symbols[column - start].glyph()
        })
        .of_kind(RowKind::Symbols)
    }

    pub(crate) fn starts_in(&self, text: &Self) -> Vec<usize> {
        occurrences(&text.symbols, &self.symbols)
    }

    pub(crate) fn under<'a>(&'a self, text: &'a Self, start: usize) -> Alignment<'a> {
        let matched = common_prefix(text.symbols.get(start..).unwrap_or_default(), &self.symbols);
        Alignment {
            text,
            pattern: self,
            start,
            matched,
        }
    }

    /// Of the starts below `end` where it does not occur, the first where the most of it matches.
    pub(crate) fn closest_miss<'a>(&'a self, text: &'a Self, end: usize) -> Option<Alignment<'a>> {
        let lengths = match_lengths(&text.symbols, &self.symbols)
            .into_iter()
            .enumerate();
        let misses = lengths.take(end).filter(|&(_, length)| length < self.len());
        let (start, _) = misses.min_by_key(|&(_, length)| Reverse(length))?;
        Some(self.under(text, start))
    }
}

pub(crate) struct Alignment<'a> {
    text: &'a Sequence,
    pattern: &'a Sequence,
    pub(crate) start: usize,
    matched: usize,
}

impl<'a> Alignment<'a> {
    pub(crate) fn is_a_match(&self) -> bool {
        self.matched == self.pattern.len()
    }

    /// The index in the text after the last symbol that matches.
    pub(crate) fn end(&self) -> usize {
        self.start + self.matched
    }

    /// The earliest match that begins before this one and reaches into it, if only with its mismatch.
    pub(crate) fn overlapped_by(&self) -> Option<Self> {
        let lengths = match_lengths(&self.text.symbols, &self.pattern.symbols);
        let compared = |start: usize| self.pattern.len().min(lengths[start] + 1);
        let start = (0..self.start).find(|&start| start + compared(start) > self.start)?;
        Some(self.pattern.under(self.text, start))
    }

    /// The pattern, under a row with `|` for each match and `x` for the first difference.
    pub(crate) fn rows(&self) -> [Row<'a>; 2] {
        let end = self.end();
        let compared = self.start..end + usize::from(!self.is_a_match());
        let sign = move |column| if column < end { "|" } else { "x" }.into();
        let signs = Row::new("", compared, sign).of_kind(RowKind::Signs);
        [signs, self.pattern.row(self.start)].map(|row| row.marked(self.marks()))
    }

    /// By column.
    fn marks(&self) -> Vec<(Range<usize>, Mark)> {
        let end = self.end();
        let difference = end..end + usize::from(!self.is_a_match());
        vec![
            (self.start..end, Mark::Matched),
            (difference, Mark::Unequal),
        ]
    }

    pub(crate) fn picture(&self) -> Picture {
        self.picture_with(None)
    }

    /// With another start of a pattern in the same text, drawn first.
    pub(crate) fn picture_with(&self, other: Option<&Self>) -> Picture {
        let mut rows = vec![self.text.row(0).marked(self.marks())];
        rows.extend(other.into_iter().chain([self]).flat_map(Self::rows));
        draw(rows, &[self.start, self.end().min(self.text.len())])
    }

    /// For one that is no match: a clause such as ``haystack has `a` at 3 where needle has `b` ``.
    pub(crate) fn difference(&self) -> String {
        let (text, pattern) = (&self.text.name, &self.pattern.name);
        match self.text.symbols.get(self.end()) {
            Some(&symbol) => message!(
                differs_at,
                text,
                own = quote(&[symbol]),
                index = self.end(),
                pattern,
                wanted = quote(&[self.pattern.symbols[self.matched]])
            ),
            None => message!(runs_past_the_end, pattern, text),
        }
    }
}
