impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let (haystack, needle) = (haystack.as_bytes(), needle.as_bytes());
        let (mut table, mut j) = (vec![0; needle.len()], 0); // 初始化。
        for i in 1..needle.len() {                           // (1) 从 1 开始。
            while j > 0 && needle[i] != needle[j] {          // 失配。(2) 用 while，不用 if。
                j = table[j - 1];                            // (3) 是 j - 1，不是 j。
            }
            if needle[i] == needle[j] { j += 1; }            // 匹配。
            table[i] = j;
        }
        j = 0;                                               // 初始化。
        for (i, &character) in haystack.iter().enumerate() { // (1) 从 0 开始。
            while j > 0 && character != needle[j] {          // 失配。(2)
                j = table[j - 1];                            // (3)
            }
            if character == needle[j] { j += 1; }            // 匹配。
            if j == needle.len() { return (i + 1 - j) as i32; }
        }
        -1
    }
}
