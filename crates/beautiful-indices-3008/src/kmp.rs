//! List every start of `a` and of `b`. Then use two pointers: both lists ascend, so the second,
//! which never goes back, finds a neighbour for each entry of the first.

use prefix_table::prefix_table;

/// The starts of `a` in `s` that are at most `k` from a start of `b`, ascending.
///
/// O(n + m) time and space, where m is the length of `a` and `b` together.
pub fn starts_near<T: PartialEq>(s: &[T], a: &[T], b: &[T], k: usize) -> Vec<usize> {
    let (mut starts, others) = (occurrences(s, a), occurrences(s, b));
    let mut next = 0; // others[..next] are too far left for this start, and so for all later ones.
    starts.retain(|&start| {
        while next < others.len() && others[next] < start.saturating_sub(k) {
            next += 1;
        }
        next < others.len() && others[next].abs_diff(start) <= k
    });
    starts
}

/// Every start, in order. They may overlap.
#[doc(hidden)]
pub fn occurrences<T: PartialEq>(haystack: &[T], needle: &[T]) -> Vec<usize> {
    if needle.is_empty() {
        return (0..=haystack.len()).collect();
    }
    let table = prefix_table(needle);
    let (mut matched, mut starts) = (0, Vec::new());
    for (end, character) in haystack.iter().enumerate() {
        while matched > 0 && *character != needle[matched] {
            matched = table[matched - 1];
        }
        if *character == needle[matched] {
            matched += 1;
        }
        if matched == needle.len() {
            starts.push(end + 1 - matched);
            // Not 0: the next occurrence may begin inside this one.
            matched = table[matched - 1];
        }
    }
    starts
}
