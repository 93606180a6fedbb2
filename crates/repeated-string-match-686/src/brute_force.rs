//! Try every start in the first copy of `a`, wrapping round as often as `b` needs.

/// The fewest copies of `a` that contain `b`: 0 if `b` is empty, else none if `a` is.
///
/// O(n·m) time, O(1) space.
pub fn fewest_copies<T: PartialEq>(a: &[T], b: &[T]) -> Option<usize> {
    if b.is_empty() {
        return Some(0);
    }
    let occurs_at = |start: usize| {
        let repeated = a[start..].iter().chain(a.iter().cycle());
        repeated.take(b.len()).eq(b)
    };
    let start = (0..a.len()).find(|&start| occurs_at(start))?;
    Some((start + b.len()).div_ceil(a.len()))
}
