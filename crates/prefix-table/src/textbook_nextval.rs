use crate::textbook_table;

/// The nextval table plus one, for books that count characters from 1. Their `nextval[j]` is entry
/// `j - 1` here. `aabaaf` gives `[0, 0, 2, 0, 0, 3]`.
///
/// O(m) time and space. An empty pattern gives an empty table.
pub fn textbook_nextval_table<T: PartialEq>(pattern: &[T]) -> Vec<usize> {
    let mut table = textbook_table(pattern);
    for index in 1..pattern.len() {
        let retry = table[index] - 1;
        // A retry against the same character must fail again, so go where that failure would lead.
        if pattern[index] == pattern[retry] {
            table[index] = table[retry];
        }
    }
    table
}
