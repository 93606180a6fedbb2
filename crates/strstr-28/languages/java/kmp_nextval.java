// KMP with the nextval table. The search is the one for the shifted table.

import java.util.Arrays;

class Solution {
    public int strStr(String haystack, String needle) {
        char[] text = haystack.toCharArray(), pattern = needle.toCharArray();
        int n = text.length, m = pattern.length;
        if (m == 0) {
            return 0;
        }
        int[] table = nextvalTable(pattern);
        int matched = 0;
        for (int end = 0; end < n; end++) {
            while (matched >= 0 && text[end] != pattern[matched]) {
                matched = table[matched];
            }
            matched += 1;
            if (matched == m) {
                return end + 1 - m;
            }
        }
        return -1;
    }

    // The shifted table, with no retry against the character that has just failed.
    private static int[] nextvalTable(char[] pattern) {
        int m = pattern.length;
        int[] table = shiftedTable(pattern);
        for (int index = 1; index < m; index++) {
            int retry = table[index];
            if (pattern[index] == pattern[retry]) {
                table[index] = table[retry];
            }
        }
        return table;
    }

    // Entry i is the length of the longest border of the first i characters. Entry 0 is -1.
    private static int[] shiftedTable(char[] pattern) {
        int m = pattern.length;
        int[] table = new int[m];
        Arrays.fill(table, -1);
        int end = 0;
        int border = -1;
        while (end + 1 < m) {
            if (border == -1 || pattern[end] == pattern[border]) {
                end += 1;
                border += 1;
                table[end] = border;
            } else {
                border = table[border];
            }
        }
        return table;
    }
}
