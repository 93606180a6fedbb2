//! Take the fewest copies that are as long as `b`, and then one more, and ask the standard library.

/// The fewest copies of `a` that contain `b`: 0 if `b` is empty, else none if `a` is.
///
/// O(n + m) time and space, because `str::contains` is linear.
pub fn fewest_copies(a: &str, b: &str) -> Option<usize> {
    let least = b.len().div_ceil(a.len().max(1));
    (least..=least + 1).find(|&copies| a.repeat(copies).contains(b))
}
