//! Test every start for `a`, and then every place within `k` of it for `b`.

/// The starts of `a` in `s` that are at most `k` from a start of `b`, ascending.
///
/// O(n·k·m) time, and O(1) space beyond the answer.
pub fn starts_near<T: PartialEq>(s: &[T], a: &[T], b: &[T], k: usize) -> Vec<usize> {
    let has_b_near = |start: usize| {
        let last = s.len().min(start.saturating_add(k));
        (start.saturating_sub(k)..=last).any(|other| s[other..].starts_with(b))
    };
    (0..=s.len())
        .filter(|&start| s[start..].starts_with(a) && has_b_near(start))
        .collect()
}
