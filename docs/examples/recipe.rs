impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let (haystack, needle) = (haystack.as_bytes(), needle.as_bytes());
        let table = prefix_table(needle);
        let mut matched = 0;  // Initialise.
        for (end, character) in haystack.iter().enumerate() {  // (1) From 0.
            while matched > 0 && *character != needle[matched] {  // Mismatch. (2)
                matched = table[matched - 1];  // (3)
            }
            if *character == needle[matched] {  // Match.
                matched += 1;
            }
            if matched == needle.len() {
                return (end + 1 - matched) as i32;
            }
        }
        -1
    }
}

fn prefix_table(pattern: &[u8]) -> Vec<usize> {
    let mut table = vec![0; pattern.len()];
    let mut border = 0;  // Initialise.
    for end in 1..pattern.len() {  // (1) From 1.
        while border > 0 && pattern[end] != pattern[border] {  // Mismatch. (2)
            border = table[border - 1];  // (3)
        }
        if pattern[end] == pattern[border] {  // Match.
            border += 1;
        }
        table[end] = border;
    }
    table
}
