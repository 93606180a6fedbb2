// Read the haystack once. On a mismatch, keep the longest border of what has matched: those
// characters are known to match again. O(n + m) time, O(m) space.

class Solution {
    public int strStr(String haystack, String needle) {
        if (needle.isEmpty()) return 0;
        int[] table = prefixTable(needle);
        int matched = 0; // The characters read so far end with this many of the needle's.
        for (int end = 0; end < haystack.length(); end++) {
            char character = haystack.charAt(end);
            while (matched > 0 && character != needle.charAt(matched)) {
                matched = table[matched - 1];
            }
            if (character == needle.charAt(matched)) matched++;
            if (matched == needle.length()) return end + 1 - matched;
        }
        return -1;
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
    private static int[] prefixTable(String pattern) {
        int[] table = new int[pattern.length()];
        for (int end = 1, border = 0; end < pattern.length(); end++) {
            while (border > 0 && pattern.charAt(end) != pattern.charAt(border)) {
                border = table[border - 1];
            }
            if (pattern.charAt(end) == pattern.charAt(border)) border++;
            table[end] = border;
        }
        return table;
    }
}
