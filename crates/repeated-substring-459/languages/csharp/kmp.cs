// The length minus the longest border is the smallest period. The string is one block repeated
// when it has a border and that period divides its length. O(n) time and space.

public class Solution {
    public bool RepeatedSubstringPattern(string s) {
        int border = s.Length == 0 ? 0 : PrefixTable(s)[^1];
        int period = s.Length - border;
        return border > 0 && s.Length % period == 0;
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
    private static int[] PrefixTable(string pattern) {
        var table = new int[pattern.Length];
        for (int end = 1, border = 0; end < pattern.Length; end++) {
            while (border > 0 && pattern[end] != pattern[border]) {
                border = table[border - 1];
            }
            if (pattern[end] == pattern[border]) border++;
            table[end] = border;
        }
        return table;
    }
}
