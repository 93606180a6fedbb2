// Try every start, and compare from the needle's first character each time.
// O(n * m) time, O(1) space.

class Solution {
    public int strStr(String haystack, String needle) {
        char[] text = haystack.toCharArray(), pattern = needle.toCharArray();
        int n = text.length, m = pattern.length;
        for (int start = 0; start + m <= n; start++) {
            int matched = 0;
            while (matched < m && text[start + matched] == pattern[matched]) {
                matched += 1;
            }
            if (matched == m) {
                return start;
            }
        }
        return -1;
    }
}
