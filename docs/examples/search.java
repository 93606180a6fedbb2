public int strStr(String haystack, String needle) {
    int[] table = prefixTable(needle);
    int matched = 0;
    for (int end = 0; end < haystack.length(); end++) {
        char character = haystack.charAt(end);
        while (matched > 0 && character != needle.charAt(matched)) {
            matched = table[matched - 1];
        }
        if (character == needle.charAt(matched)) matched++;
        if (matched == needle.length()) return end + 1 - matched;
    }
    return -1;
}
