// A wrong solution to 28. Can you see why, before the judge tells you?
impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let (haystack, needle) = (haystack.as_bytes(), needle.as_bytes());
        let mut table = vec![0; needle.len()];
        let mut border = 0;
        for end in 1..needle.len() {
            if border > 0 && needle[end] != needle[border] {
                border = table[border - 1];
            }
            if needle[end] == needle[border] {
                border += 1;
            }
            table[end] = border;
        }
        let mut matched = 0;
        for (end, &letter) in haystack.iter().enumerate() {
            while matched > 0 && letter != needle[matched] {
                matched = table[matched - 1];
            }
            if letter == needle[matched] {
                matched += 1;
            }
            if matched == needle.len() {
                return (end + 1 - matched) as i32;
            }
        }
        -1
    }
}
