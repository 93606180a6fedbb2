//! Terms: the sums that stand between commas, comparisons and assignments, such as `i - m + 1`.

use std::ops::Range;

use crate::code::Code;
use crate::tokens::Kind;
use crate::variables::{ASSIGNMENTS, EQUALITIES, LENGTHS, ORDERINGS, Role, Variables};

const SEPARATORS: [&str; 24] = [
    ",", ";", ":", "?", "&&", "||", "and", "or", "not", "in", "of", "is", "return", "if", "elif",
    "else", "while", "for", "..", "..=", "=>", "|", "<<", "lambda",
];

impl Code<'_> {
    /// All the terms of `tokens`, those inside brackets too.
    pub(crate) fn terms(&self, tokens: Range<usize>) -> Vec<Range<usize>> {
        let separators = [&SEPARATORS[..], &ASSIGNMENTS, &ORDERINGS, &EQUALITIES].concat();
        let insides = tokens
            .clone()
            .filter(|&at| self.partner(at) > at)
            .map(|at| at + 1..self.partner(at).min(tokens.end));
        let levels = [tokens.clone()].into_iter().chain(insides);
        levels
            .flat_map(|level| self.split(level, &separators))
            .collect()
    }

    /// Whether a term looks like a whole number.
    pub(crate) fn is_number(&self, term: Range<usize>, variables: &Variables) -> bool {
        let is_list = matches!(self.text(term.start), "[" | "new" | "vec" | "{");
        let counts = |at: usize| match variables.at(self, at).map(|variable| variable.role) {
            Some(Role::Integer) => true,
            Some(Role::Table) => matches!(self.text(at + 1), "[" | "."),
            _ => {
                let is_call = matches!(
                    self.text(at),
                    "min" | "max" | "ord" | "ceil" | "floor" | "find" | "index" | "indexOf"
                );
                self.is(at, Kind::Number)
                    || LENGTHS.contains(&self.text(at))
                    || is_call
                    || self.text(at) == "as"
            }
        };
        let has_text = self
            .outer(term.clone())
            .any(|at| self.is(at, Kind::Text) && self.text(at).starts_with('"'));
        !is_list && !has_text && self.outer(term).any(counts)
    }

    /// The value of a term that is one small decimal number, perhaps negative.
    pub(crate) fn literal(&self, term: Range<usize>) -> Option<i64> {
        let is_negative = self.text(term.start) == "-";
        let digits = self
            .text(term.end.checked_sub(1)?)
            .parse::<u32>()
            .ok()
            .map(i64::from);
        digits
            .filter(|_| term.len() == 1 + usize::from(is_negative))
            .map(|value| if is_negative { -value } else { value })
    }

    /// Each sequence that is indexed within `tokens`, with the index.
    pub(crate) fn indexings(&self, tokens: Range<usize>) -> Vec<(usize, Range<usize>)> {
        let indexing = |at: usize| {
            let open = match (self.text(at + 1), self.text(at + 2)) {
                ("[", _) => at + 1,
                (".", "charAt" | "charCodeAt" | "at" | "get") => at + 3,
                _ => return None,
            };
            let index = open + 1..self.partner(open);
            let is_one = self
                .find_outer(index.clone(), &[":", "::", "..", "..=", ";"])
                .is_none();
            (self.is(at, Kind::Word) && !index.is_empty() && is_one).then_some((at, index))
        };
        tokens.filter_map(indexing).collect()
    }
}
