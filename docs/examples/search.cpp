int strStr(string haystack, string needle) {
    const int n = haystack.size(), m = needle.size();
    const vector<int> table = prefixTable(needle);
    int matched = 0;
    for (int end = 0; end < n; ++end) {
        const char character = haystack[end];
        while (matched > 0 && character != needle[matched]) {
            matched = table[matched - 1];
        }
        if (character == needle[matched]) ++matched;
        if (matched == m) return end + 1 - matched;
    }
    return -1;
}
