//! Ask the standard library, which uses the Two-Way algorithm.

/// The byte at which `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time, O(1) space.
pub fn find(haystack: &str, needle: &str) -> Option<usize> {
    haystack.find(needle)
}
