/// The shifted table plus one, for books that count characters from 1. Their `next[j]` is entry
/// `j - 1` here. `aabaaf` gives `[0, 1, 2, 1, 2, 3]`.
///
/// O(m) time and space. An empty pattern gives an empty table.
pub fn textbook_table<T: PartialEq>(pattern: &[T]) -> Vec<usize> {
    let mut table = vec![0; pattern.len()];
    let mut end = 0;
    let mut retry = 0; // Counted from 1, the character after a border; 0 when no border is left.
    while end + 1 < pattern.len() {
        if retry == 0 || pattern[end] == pattern[retry - 1] {
            end += 1;
            retry += 1;
            table[end] = retry;
        } else {
            retry = table[retry - 1];
        }
    }
    table
}
