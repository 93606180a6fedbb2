//! Runs generic code on characters that log each comparison, so the solutions know nothing of
//! traces.

use std::cell::RefCell;

use crate::model::Comparison;
use crate::symbol::Symbol;

#[derive(Default)]
pub struct ComparisonRecorder(RefCell<Vec<Comparison>>);

#[derive(Clone)]
pub struct TracedSymbol<'a> {
    pub value: Symbol,
    index: usize,
    recorder: &'a ComparisonRecorder,
}

/// Every solution writes the text's character on the left, and the pattern's on the right.
impl PartialEq for TracedSymbol<'_> {
    fn eq(&self, other: &Self) -> bool {
        let equal = self.value == other.value;
        let pair = Comparison {
            text: self.index,
            pattern: other.index,
            equal,
        };
        self.recorder.0.borrow_mut().push(pair);
        equal
    }
}

impl ComparisonRecorder {
    pub fn symbols(
        &self,
        text: impl IntoIterator<Item = impl Into<Symbol>>,
    ) -> Vec<TracedSymbol<'_>> {
        let symbol = |(index, value)| TracedSymbol {
            value,
            index,
            recorder: self,
        };
        text.into_iter()
            .map(Into::into)
            .enumerate()
            .map(symbol)
            .collect()
    }

    /// The result of `work`, and each `==` and `!=` that it evaluated.
    pub fn watch<R>(&self, work: impl FnOnce() -> R) -> (R, Vec<Comparison>) {
        (work(), self.0.take())
    }

    pub fn count<R>(&self, work: impl FnOnce() -> R) -> usize {
        self.watch(work).1.len()
    }
}

/// A `while` that stops on equal characters is followed by an `if` on the same pair. That is one
/// comparison.
pub fn distinct(log: &[Comparison]) -> Vec<Comparison> {
    let mut pairs = log.to_vec();
    pairs.dedup_by(|next, previous| next == previous && next.equal);
    pairs
}
