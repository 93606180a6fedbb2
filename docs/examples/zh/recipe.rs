impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let (haystack, needle) = (haystack.as_bytes(), needle.as_bytes());
        let table = prefix_table(needle);
        let mut matched = 0;  // 初始化。
        for (end, character) in haystack.iter().enumerate() {  // (1) 从 0 开始。
            while matched > 0 && *character != needle[matched] {  // 失配。(2)
                matched = table[matched - 1];  // (3)
            }
            if *character == needle[matched] {  // 匹配。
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
    let mut border = 0;  // 初始化。
    for end in 1..pattern.len() {  // (1) 从 1 开始。
        while border > 0 && pattern[end] != pattern[border] {  // 失配。(2)
            border = table[border - 1];  // (3)
        }
        if pattern[end] == pattern[border] {  // 匹配。
            border += 1;
        }
        table[end] = border;
    }
    table
}
