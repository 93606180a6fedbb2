//! Skip to the needle's first character and compare from there. On a mismatch, step back to just
//! after that start.

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n·m) time, O(1) space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    let Some(first) = needle.first() else {
        return Some(0);
    };
    let mut cursor = 0;
    loop {
        cursor += haystack[cursor..].iter().position(|next| next == first)?;
        if cursor + needle.len() > haystack.len() {
            return None;
        }
        let mut matched = 0;
        while matched < needle.len() && haystack[cursor] == needle[matched] {
            cursor += 1;
            matched += 1;
        }
        if matched == needle.len() {
            return Some(cursor - matched);
        }
        // An occurrence may begin among the characters just read. KMP is what avoids this step
        // back.
        cursor = cursor + 1 - matched;
    }
}
