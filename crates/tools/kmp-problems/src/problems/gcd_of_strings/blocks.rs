//! What the definition of 1071 asks of a block.

use kmp_values::Value;

/// `block` is not empty.
pub(super) fn is_copies_of(string: &str, block: &str) -> bool {
    let mut pieces = string.as_bytes().chunks(block.len());
    pieces.all(|piece| piece == block.as_bytes())
}

/// The lengths that divide those of both strings, longest first.
pub(super) fn common_lengths(input: &[Value]) -> impl DoubleEndedIterator<Item = usize> {
    let (n, m) = (input[0].size(), input[1].size());
    let lengths = (1..=n.min(m)).rev();
    lengths.filter(move |&length| n.is_multiple_of(length) && m.is_multiple_of(length))
}
