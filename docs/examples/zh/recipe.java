class Solution {
    public int strStr(String haystack, String needle) {
        int[] table = prefixTable(needle);
        int matched = 0;  // 初始化。
        for (int end = 0; end < haystack.length(); end++) {  // (1) 从 0 开始。
            char character = haystack.charAt(end);
            while (matched > 0 && character != needle.charAt(matched)) {  // 失配。(2)
                matched = table[matched - 1];  // (3)
            }
            if (character == needle.charAt(matched)) matched++;  // 匹配。
            if (matched == needle.length()) return end + 1 - matched;
        }
        return -1;
    }

    private static int[] prefixTable(String pattern) {
        int[] table = new int[pattern.length()];
        for (int end = 1, border = 0; end < pattern.length(); end++) {  // 初始化。(1) 从 1 开始。
            while (border > 0 && pattern.charAt(end) != pattern.charAt(border)) {  // 失配。(2)
                border = table[border - 1];  // (3)
            }
            if (pattern.charAt(end) == pattern.charAt(border)) border++;  // 匹配。
            table[end] = border;
        }
        return table;
    }
}
