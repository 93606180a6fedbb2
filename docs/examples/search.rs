pub fn str_str(haystack: String, needle: String) -> i32 {
    let (haystack, needle) = (haystack.as_bytes(), needle.as_bytes());
    let table = prefix_table(needle);
    let mut matched = 0;
    for (end, character) in haystack.iter().enumerate() {
        while matched > 0 && *character != needle[matched] {
            matched = table[matched - 1];
        }
        if *character == needle[matched] {
            matched += 1;
        }
        if matched == needle.len() {
            return (end + 1 - matched) as i32;
        }
    }
    -1
}
