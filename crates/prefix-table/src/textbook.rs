use crate::{nextval_table, shifted_table};

/// [`shifted_table`] plus one, for books that count letters from 1.
/// `aabaaf` gives `[0, 1, 2, 1, 2, 3]`.
///
/// O(m) time and space. An empty pattern gives an empty table.
pub fn textbook_table<T: PartialEq>(pattern: &[T]) -> Vec<usize> {
    counted_from_one(shifted_table(pattern))
}

/// [`nextval_table`] plus one, for books that count letters from 1.
/// `aabaaf` gives `[0, 0, 2, 0, 0, 3]`.
///
/// O(m) time and space. An empty pattern gives an empty table.
pub fn textbook_nextval_table<T: PartialEq>(pattern: &[T]) -> Vec<usize> {
    counted_from_one(nextval_table(pattern))
}

fn counted_from_one(table: Vec<isize>) -> Vec<usize> {
    table.iter().map(|entry| (entry + 1) as usize).collect()
}
