//! Work out every fallback in advance. Row `matched` says how much is matched after each possible
//! next character, so the search takes exactly one step a character.

use prefix_table::prefix_table;

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m·k) time and O(m·k) space, for a needle with k different bytes.
pub fn find(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    if needle.is_empty() {
        return Some(0);
    }
    // Column 0 stands for every byte that the needle lacks.
    let mut column = [0; 256];
    let mut width = 1;
    for &character in needle {
        if column[character as usize] == 0 {
            column[character as usize] = width;
            width += 1;
        }
    }

    let table = prefix_table(needle);
    let mut next = vec![0; needle.len() * width];
    for (matched, &character) in needle.iter().enumerate() {
        if matched > 0 {
            // A wrong character does here what it would do after the longest border.
            let border_row = table[matched - 1] * width;
            next.copy_within(border_row..border_row + width, matched * width);
        }
        next[matched * width + column[character as usize]] = matched + 1;
    }

    let mut matched = 0;
    for (end, &character) in haystack.iter().enumerate() {
        matched = next[matched * width + column[character as usize]];
        if matched == needle.len() {
            return Some(end + 1 - needle.len());
        }
    }
    None
}
