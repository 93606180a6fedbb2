// Read a round and round. A first match starts in the first copy, so as many characters as a and
// b have together are enough. O(n + m) time, O(m) space.

class Solution {
    public int repeatedStringMatch(String a, String b) {
        int n = a.length(), m = b.length();
        if (n == 0 || m == 0) return m == 0 ? 0 : -1;
        int[] table = prefixTable(b);
        int matched = 0; // The characters read so far end with this many of b's.
        for (int end = 0; end < n + m; end++) {
            char character = a.charAt(end % n);
            while (matched > 0 && character != b.charAt(matched)) {
                matched = table[matched - 1];
            }
            if (character == b.charAt(matched)) matched++;
            if (matched == m) return end / n + 1;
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
