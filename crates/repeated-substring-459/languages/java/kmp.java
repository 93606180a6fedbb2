// The length minus the longest border is the smallest period. The string is one block repeated
// when it has a border and that period divides its length. O(n) time and space.

class Solution {
    public boolean repeatedSubstringPattern(String s) {
        int n = s.length();
        int border = n == 0 ? 0 : prefixTable(s)[n - 1];
        int period = n - border;
        return border > 0 && n % period == 0;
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
