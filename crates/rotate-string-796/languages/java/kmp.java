// The rotations of s are the windows of its length in s + s, so search there for goal. O(n)
// time and space.

class Solution {
    public boolean rotateString(String s, String goal) {
        if (s.length() != goal.length()) return false;
        char[] pattern = goal.toCharArray();
        int[] table = prefixTable(pattern);
        int matched = 0; // The characters read so far end with this many of goal's.
        for (char character : (s + s).toCharArray()) {
            while (matched > 0 && character != pattern[matched]) {
                matched = table[matched - 1];
            }
            if (character == pattern[matched]) matched++;
            if (matched == pattern.length) return true;
        }
        return s.isEmpty();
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
