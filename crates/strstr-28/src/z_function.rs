//! Join needle and haystack, and measure how far each suffix agrees with the beginning. The needle
//! occurs wherever that is at least its length, so no separator is needed.

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time and space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    if needle.is_empty() {
        return Some(0);
    }
    let joined: Vec<&T> = needle.iter().chain(haystack).collect();
    let z = z_function(&joined);
    z[needle.len()..].iter().position(|&n| n >= needle.len())
}

/// Entry `i > 0` is the length of the longest common prefix of `text` and `text[i..]`.
fn z_function<T: PartialEq>(text: &[T]) -> Vec<usize> {
    let mut z = vec![0; text.len()];
    // Of the copies of a prefix found so far, text[left..right] ends furthest right.
    let (mut left, mut right) = (0, 0);
    for start in 1..text.len() {
        if start < right {
            z[start] = z[start - left].min(right - start);
        }
        while start + z[start] < text.len() && text[start + z[start]] == text[z[start]] {
            z[start] += 1;
        }
        if start + z[start] > right {
            (left, right) = (start, start + z[start]);
        }
    }
    z
}
