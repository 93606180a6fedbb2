// Read the haystack once. On a mismatch, keep the longest border of what has matched: those
// characters are known to match again. O(n + m) time, O(m) space.

public class Solution {
    public int StrStr(string haystack, string needle) {
        if (needle.Length == 0) return 0;
        int[] table = PrefixTable(needle);
        int matched = 0;  // The characters read so far end with this many of the needle's.
        for (int end = 0; end < haystack.Length; end++) {
            while (matched > 0 && haystack[end] != needle[matched]) {
                matched = table[matched - 1];
            }
            if (haystack[end] == needle[matched]) matched++;
            if (matched == needle.Length) return end + 1 - matched;
        }
        return -1;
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
