//! KMP with one `while` and three branches. It needs no inner loop, because `end` stays where it
//! is after a fallback. The table is the same.

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time, O(m) space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    let table = prefix_table(needle);
    let (mut end, mut matched) = (0, 0);
    while end < haystack.len() && matched < needle.len() {
        if haystack[end] == needle[matched] {
            (end, matched) = (end + 1, matched + 1);
        } else if matched > 0 {
            matched = table[matched - 1];
        } else {
            end += 1;
        }
    }
    (matched == needle.len()).then_some(end - matched)
}

fn prefix_table<T: PartialEq>(pattern: &[T]) -> Vec<usize> {
    let mut table = vec![0; pattern.len()];
    let (mut end, mut border) = (1, 0);
    while end < pattern.len() {
        if pattern[end] == pattern[border] {
            table[end] = border + 1;
            (end, border) = (end + 1, border + 1);
        } else if border > 0 {
            border = table[border - 1];
        } else {
            end += 1;
        }
    }
    table
}
