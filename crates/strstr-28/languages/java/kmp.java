// Read the haystack once. On a mismatch, keep the longest border of what has matched: those
// characters are known to match again. O(n + m) time, O(m) space.

class Solution {
    public int strStr(String haystack, String needle) {
        if (needle.isEmpty()) return 0;
        char[] text = haystack.toCharArray(), pattern = needle.toCharArray();
        int[] table = prefixTable(pattern);
        int matched = 0; // The characters read so far end with this many of the needle's.
        for (int end = 0; end < text.length; end++) {
            while (matched > 0 && text[end] != pattern[matched]) {
                matched = table[matched - 1];
            }
            if (text[end] == pattern[matched]) matched++;
            if (matched == pattern.length) return end + 1 - matched;
        }
        return -1;
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
    private static int[] prefixTable(char[] pattern) {
        int[] table = new int[pattern.length];
        for (int end = 1, border = 0; end < pattern.length; end++) {
            while (border > 0 && pattern[end] != pattern[border]) {
                border = table[border - 1];
            }
            if (pattern[end] == pattern[border]) border++;
            table[end] = border;
        }
        return table;
    }
}
