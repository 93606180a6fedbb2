class Solution {
public:
    int strStr(string haystack, string needle) {
        const int n = haystack.size(), m = needle.size();
        const vector<int> table = prefixTable(needle);
        int matched = 0;  // Initialise.
        for (int end = 0; end < n; ++end) {  // (1) From 0.
            const char character = haystack[end];
            while (matched > 0 && character != needle[matched]) {  // Mismatch. (2)
                matched = table[matched - 1];  // (3)
            }
            if (character == needle[matched]) ++matched;  // Match.
            if (matched == m) return end + 1 - matched;
        }
        return -1;
    }

    static vector<int> prefixTable(const string& pattern) {
        const int m = pattern.size();
        vector<int> table(m);
        for (int end = 1, border = 0; end < m; ++end) {  // Initialise. (1) From 1.
            while (border > 0 && pattern[end] != pattern[border]) {  // Mismatch. (2)
                border = table[border - 1];  // (3)
            }
            if (pattern[end] == pattern[border]) ++border;  // Match.
            table[end] = border;
        }
        return table;
    }
};
