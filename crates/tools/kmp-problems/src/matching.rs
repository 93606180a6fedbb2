//! Plain facts about one sequence in another, in linear time.

use prefix_table::{Matcher, prefix_table};

/// Entry `i` is the length of the longest common prefix of `text` and `text[i..]`.
pub fn z_array<T: PartialEq>(text: &[T]) -> Vec<usize> {
    let mut z = vec![text.len(); text.len()];
    let mut window = 0..0;
    for start in 1..text.len() {
        let known = match window.contains(&start) {
            true => z[start - window.start].min(window.end - start),
            false => 0,
        };
        z[start] = known + common_prefix(&text[known..], &text[start + known..]);
        if start + z[start] > window.end {
            window = start..start + z[start];
        }
    }
    z
}

pub(crate) fn common_prefix<T: PartialEq>(first: &[T], second: &[T]) -> usize {
    first.iter().zip(second).take_while(|(a, b)| a == b).count()
}

/// For each start in `text`, how much of `pattern` matches there.
pub(crate) fn match_lengths<T: PartialEq + Clone>(text: &[T], pattern: &[T]) -> Vec<usize> {
    let z = z_array(&[pattern, text].concat());
    Vec::from_iter(
        z[pattern.len()..]
            .iter()
            .map(|&length| length.min(pattern.len())),
    )
}

/// For each element of `text`: the length of the longest prefix of `pattern` that ends with it.
pub fn matched_lengths<T: PartialEq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    let joined = Vec::from_iter(
        pattern
            .iter()
            .map(Some)
            .chain([None])
            .chain(text.iter().map(Some)),
    );
    prefix_table(&joined).split_off(pattern.len() + 1)
}

/// Every start of `pattern` in `text`, overlapping or not. An empty pattern has none.
pub fn occurrences<T: PartialEq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    if pattern.is_empty() {
        return Vec::new();
    }
    let mut matcher = Matcher::new(pattern);
    let ends = (1..).zip(text).filter(|(_, element)| matcher.feed(element));
    ends.map(|(end, _)| end - pattern.len()).collect()
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::*;

    #[test]
    fn overlapping_matches_are_all_seen() {
        assert_eq!(z_array(b"aabaaab"), [7, 1, 0, 2, 3, 1, 0]);
        assert_eq!(match_lengths(b"aaab", b"aa"), [2, 2, 1, 0]);
        assert_eq!(matched_lengths(b"aaab", b"aa"), [1, 2, 2, 0]);
        assert_eq!(occurrences(b"aaab", b"aa"), [0, 1]);
    }
}
