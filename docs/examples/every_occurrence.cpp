vector<int> occurrences(const string& haystack, const string& needle, const vector<int>& table) {
    const int n = haystack.size(), m = needle.size();
    vector<int> starts;
    for (int end = 0, matched = 0; end < n; ++end) {
        while (matched > 0 && haystack[end] != needle[matched]) matched = table[matched - 1];
        if (haystack[end] == needle[matched]) ++matched;
        if (matched == m) {
            starts.push_back(end + 1 - matched);
            matched = table[matched - 1];
        }
    }
    return starts;
}
