use crate::prefix_table;

/// Finds every occurrence of a pattern, overlapping ones too, in a text that arrives one element
/// at a time. It never looks back, so the text need not be stored.
///
/// ```
/// let mut matcher = prefix_table::Matcher::new(b"aba");
/// let ends: Vec<bool> = b"ababa".iter().map(|character| matcher.feed(character)).collect();
/// assert_eq!(ends, [false, false, true, false, true]);
/// ```
#[derive(Clone, Debug)]
pub struct Matcher<'a, T> {
    pattern: &'a [T],
    table: Vec<usize>,
    /// The text so far ends with `pattern[..matched]`, which is never the whole pattern.
    matched: usize,
}

impl<'a, T: PartialEq> Matcher<'a, T> {
    /// Starts at the beginning of a text. O(m) time and space.
    pub fn new(pattern: &'a [T]) -> Self {
        Self {
            pattern,
            table: prefix_table(pattern),
            matched: 0,
        }
    }

    /// Reads the text's next element, and tells whether an occurrence ends with it.
    ///
    /// n calls take O(n) time in all. An empty pattern occurs after every element.
    pub fn feed(&mut self, element: &T) -> bool {
        if self.pattern.is_empty() {
            return true;
        }
        while self.matched > 0 && *element != self.pattern[self.matched] {
            self.matched = self.table[self.matched - 1];
        }
        if *element == self.pattern[self.matched] {
            self.matched += 1;
        }
        let found = self.matched == self.pattern.len();
        if found {
            // The next occurrence may begin inside this one.
            self.matched = self.table[self.matched - 1];
        }
        found
    }
}
