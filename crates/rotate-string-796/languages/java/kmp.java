// The rotations of s are the windows of its length in s + s, so search there for goal. O(n)
// time and space.

class Solution {
    public boolean rotateString(String s, String goal) {
        if (s.length() != goal.length()) return false;
        int[] table = prefixTable(goal);
        int matched = 0; // The characters read so far end with this many of goal's.
        for (char character : (s + s).toCharArray()) {
            while (matched > 0 && character != goal.charAt(matched)) {
                matched = table[matched - 1];
            }
            if (character == goal.charAt(matched)) matched++;
            if (matched == goal.length()) return true;
        }
        return s.isEmpty();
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
