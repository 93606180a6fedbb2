// KMP with one while and three branches. It needs no inner loop, because `end` stays where it is
// after a fallback. The table is the same. O(n + m) time, O(m) space.

class Solution {
    public int strStr(String haystack, String needle) {
        int[] table = prefixTable(needle);
        int end = 0, matched = 0;
        while (end < haystack.length() && matched < needle.length()) {
            if (haystack.charAt(end) == needle.charAt(matched)) {
                end++;
                matched++;
            } else if (matched > 0) {
                matched = table[matched - 1];
            } else {
                end++;
            }
        }
        return matched == needle.length() ? end - matched : -1;
    }

    private static int[] prefixTable(String pattern) {
        int[] table = new int[pattern.length()];
        int end = 1, border = 0;
        while (end < pattern.length()) {
            if (pattern.charAt(end) == pattern.charAt(border)) {
                border++;
                table[end] = border;
                end++;
            } else if (border > 0) {
                border = table[border - 1];
            } else {
                end++;
            }
        }
        return table;
    }
}
