// The answer is the longest border of s, and the table's last entry is its length. O(n) time
// and space.

class Solution {
    public String longestPrefix(String s) {
        int border = s.isEmpty() ? 0 : prefixTable(s)[s.length() - 1];
        return s.substring(0, border);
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
