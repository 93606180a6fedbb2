// KMP with the minus-one table. It keeps the last matched index, and not the matched length.

import java.util.Arrays;

class Solution {
    public int strStr(String haystack, String needle) {
        char[] text = haystack.toCharArray(), pattern = needle.toCharArray();
        int n = text.length, m = pattern.length;
        if (m == 0) {
            return 0;
        }
        int[] table = minusOneTable(pattern);
        int last = -1;
        for (int end = 0; end < n; end++) {
            while (last >= 0 && text[end] != pattern[last + 1]) {
                last = table[last];
            }
            if (text[end] == pattern[last + 1]) {
                last += 1;
            }
            if (last + 1 == m) {
                return end + 1 - m;
            }
        }
        return -1;
    }

    // Entry i is the last index of the longest border of the first i + 1 characters, or -1.
    private static int[] minusOneTable(char[] pattern) {
        int m = pattern.length;
        int[] table = new int[m];
        Arrays.fill(table, -1);
        int last = -1;
        for (int end = 1; end < m; end++) {
            while (last >= 0 && pattern[end] != pattern[last + 1]) {
                last = table[last];
            }
            if (pattern[end] == pattern[last + 1]) {
                last += 1;
            }
            table[end] = last;
        }
        return table;
    }
}
