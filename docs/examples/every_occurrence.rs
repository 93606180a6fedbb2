pub fn occurrences(haystack: &[u8], needle: &[u8], table: &[usize]) -> Vec<usize> {
    let (mut starts, mut matched) = (Vec::new(), 0);
    for (end, &character) in haystack.iter().enumerate() {
        while matched > 0 && character != needle[matched] {
            matched = table[matched - 1];
        }
        if character == needle[matched] {
            matched += 1;
        }
        if matched == needle.len() {
            starts.push(end + 1 - matched);
            matched = table[matched - 1];
        }
    }
    starts
}
