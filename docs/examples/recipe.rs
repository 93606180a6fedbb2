impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let (haystack, needle) = (haystack.as_bytes(), needle.as_bytes());
        let (mut table, mut j) = (vec![0; needle.len()], 0); // Initialise.
        for i in 1..needle.len() {                           // (1) From 1.
            while j > 0 && needle[i] != needle[j] {          // Mismatch. (2) while, not if.
                j = table[j - 1];                            // (3) j - 1, not j.
            }
            if needle[i] == needle[j] { j += 1; }            // Match.
            table[i] = j;
        }
        j = 0;                                               // Initialise.
        for (i, &character) in haystack.iter().enumerate() { // (1) From 0.
            while j > 0 && character != needle[j] {          // Mismatch. (2)
                j = table[j - 1];                            // (3)
            }
            if character == needle[j] { j += 1; }            // Match.
            if j == needle.len() { return (i + 1 - j) as i32; }
        }
        -1
    }
}
