class Solution {
    public int strStr(String haystack, String needle) {
        char[] text = haystack.toCharArray(), pattern = needle.toCharArray();
        int[] table = new int[pattern.length];
        for (int i = 1, j = 0; i < pattern.length; i++) { // 初始化。(1) 从 1 开始。
            while (j > 0 && pattern[i] != pattern[j])     // 失配。(2) 用 while，不用 if。
                j = table[j - 1];                         // (3) 是 j - 1，不是 j。
            if (pattern[i] == pattern[j]) j++;            // 匹配。
            table[i] = j;
        }
        for (int i = 0, j = 0; i < text.length; i++) {    // 初始化。(1) 从 0 开始。
            while (j > 0 && text[i] != pattern[j])        // 失配。(2)
                j = table[j - 1];                         // (3)
            if (text[i] == pattern[j]) j++;               // 匹配。
            if (j == pattern.length) return i + 1 - j;
        }
        return -1;
    }
}
