class Solution {
    public int strStr(String haystack, String needle) {
        char[] text = haystack.toCharArray(), pattern = needle.toCharArray();
        int[] table = new int[pattern.length];
        for (int i = 1, j = 0; i < pattern.length; i++) { // Initialise. (1) From 1.
            while (j > 0 && pattern[i] != pattern[j])     // Mismatch. (2) while, not if.
                j = table[j - 1];                         // (3) j - 1, not j.
            if (pattern[i] == pattern[j]) j++;            // Match.
            table[i] = j;
        }
        for (int i = 0, j = 0; i < text.length; i++) {    // Initialise. (1) From 0.
            while (j > 0 && text[i] != pattern[j])        // Mismatch. (2)
                j = table[j - 1];                         // (3)
            if (text[i] == pattern[j]) j++;               // Match.
            if (j == pattern.length) return i + 1 - j;
        }
        return -1;
    }
}
