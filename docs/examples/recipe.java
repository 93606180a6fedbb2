class Solution {
    public int strStr(String haystack, String needle) {
        int[] table = prefixTable(needle);
        int matched = 0;  // Initialise.
        for (int end = 0; end < haystack.length(); end++) {  // (1) From 0.
            char character = haystack.charAt(end);
            while (matched > 0 && character != needle.charAt(matched)) {  // Mismatch. (2)
                matched = table[matched - 1];  // (3)
            }
            if (character == needle.charAt(matched)) matched++;  // Match.
            if (matched == needle.length()) return end + 1 - matched;
        }
        return -1;
    }

    private static int[] prefixTable(String pattern) {
        int[] table = new int[pattern.length()];
        for (int end = 1, border = 0; end < pattern.length(); end++) {  // Initialise. (1) From 1.
            while (border > 0 && pattern.charAt(end) != pattern.charAt(border)) {  // Mismatch. (2)
                border = table[border - 1];  // (3)
            }
            if (pattern.charAt(end) == pattern.charAt(border)) border++;  // Match.
            table[end] = border;
        }
        return table;
    }
}
