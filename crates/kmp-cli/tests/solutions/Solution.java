// A right solution to 28 and 1392, which the tests vary.
class Solution {
    private static int[] prefixTable(String pattern) {
        int[] table = new int[pattern.length()];
        for (int end = 1, border = 0; end < pattern.length(); end++) {
            while (border > 0 && pattern.charAt(end) != pattern.charAt(border)) border = table[border - 1];
            if (pattern.charAt(end) == pattern.charAt(border)) border++;
            table[end] = border;
        }
        return table;
    }

    public int strStr(String haystack, String needle) {
        if (needle.isEmpty()) return 0;
        int[] table = prefixTable(needle);
        for (int end = 0, matched = 0; end < haystack.length(); end++) {
            while (matched > 0 && haystack.charAt(end) != needle.charAt(matched)) matched = table[matched - 1];
            if (haystack.charAt(end) == needle.charAt(matched)) matched++;
            if (matched == needle.length()) return end + 1 - matched;
        }
        return -1;
    }

    public String longestPrefix(String s) {
        return s.isEmpty() ? s : s.substring(0, prefixTable(s)[s.length() - 1]);
    }
}
