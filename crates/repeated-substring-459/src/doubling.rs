//! A string is repeated exactly when it equals a proper rotation of itself, and every proper
//! rotation lies in `s + s` without its first and last characters.

/// Whether `s` is two or more copies of one block. The empty string is not.
///
/// O(n) time and space, because `str::contains` is linear.
pub fn is_repeated(s: &str) -> bool {
    let doubled = s.repeat(2);
    // Drop characters, not bytes: slicing off one byte panics inside a character such as é.
    let mut inner = doubled.chars();
    inner.next();
    inner.next_back();
    !s.is_empty() && inner.as_str().contains(s)
}
