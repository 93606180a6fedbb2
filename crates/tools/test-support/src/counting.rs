//! Counts the comparisons that generic code makes.

use std::cell::RefCell;

thread_local! {
    static PAIRS: RefCell<Vec<(usize, usize)>> = const { RefCell::new(Vec::new()) };
}

/// A character that logs each comparison it takes part in.
#[derive(Clone)]
pub struct Counted(u8);

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        let position = |letter: &Self| std::ptr::from_ref(letter).addr();
        PAIRS.with_borrow_mut(|pairs| pairs.push((position(self), position(other))));
        self.0 == other.0
    }
}

/// The bytes of `text`, as characters that log.
pub fn counted(text: &str) -> Vec<Counted> {
    text.bytes().map(Counted).collect()
}

/// A comparison is one pair of positions: `while` and then `if` on the same pair count once.
pub fn comparisons<R>(work: impl FnOnce() -> R) -> usize {
    PAIRS.take();
    work();
    let mut pairs = PAIRS.take();
    pairs.dedup();
    pairs.len()
}
