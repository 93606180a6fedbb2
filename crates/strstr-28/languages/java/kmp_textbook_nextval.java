// KMP with the textbook's nextval table. The search is the one for the textbook table.

class Solution {
    public int strStr(String haystack, String needle) {
        char[] text = haystack.toCharArray(), pattern = needle.toCharArray();
        int n = text.length, m = pattern.length;
        if (m == 0) {
            return 0;
        }
        int[] table = textbookNextvalTable(pattern);
        int next = 1;
        for (int end = 0; end < n; end++) {
            while (next > 0 && text[end] != pattern[next - 1]) {
                next = table[next - 1];
            }
            next += 1;
            if (next > m) {
                return end + 1 - m;
            }
        }
        return -1;
    }

    // The textbook table, with no retry against the character that has just failed.
    private static int[] textbookNextvalTable(char[] pattern) {
        int m = pattern.length;
        int[] table = textbookTable(pattern);
        for (int index = 1; index < m; index++) {
            int retry = table[index] - 1;
            if (pattern[index] == pattern[retry]) {
                table[index] = table[retry];
            }
        }
        return table;
    }

    // The shifted table plus one, for those who count characters from 1.
    private static int[] textbookTable(char[] pattern) {
        int m = pattern.length;
        int[] table = new int[m];
        int end = 0;
        int retry = 0;
        while (end + 1 < m) {
            if (retry == 0 || pattern[end] == pattern[retry - 1]) {
                end += 1;
                retry += 1;
                table[end] = retry;
            } else {
                retry = table[retry - 1];
            }
        }
        return table;
    }
}
