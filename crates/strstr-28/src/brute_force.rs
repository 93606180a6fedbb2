//! Try every start, and compare from the needle's first character each time.

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n·m) time, O(1) space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    let last_start = haystack.len().checked_sub(needle.len())?;
    for start in 0..=last_start {
        let mut matched = 0;
        while matched < needle.len() && haystack[start + matched] == needle[matched] {
            matched += 1;
        }
        if matched == needle.len() {
            return Some(start);
        }
    }
    None
}
