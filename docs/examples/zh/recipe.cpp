class Solution {
public:
    int strStr(string haystack, string needle) {
        const int n = haystack.size(), m = needle.size();
        const vector<int> table = prefixTable(needle);
        int matched = 0;  // 初始化。
        for (int end = 0; end < n; ++end) {  // (1) 从 0 开始。
            const char character = haystack[end];
            while (matched > 0 && character != needle[matched]) {  // 失配。(2)
                matched = table[matched - 1];  // (3)
            }
            if (character == needle[matched]) ++matched;  // 匹配。
            if (matched == m) return end + 1 - matched;
        }
        return -1;
    }

    static vector<int> prefixTable(const string& pattern) {
        const int m = pattern.size();
        vector<int> table(m);
        for (int end = 1, border = 0; end < m; ++end) {  // 初始化。(1) 从 1 开始。
            while (border > 0 && pattern[end] != pattern[border]) {  // 失配。(2)
                border = table[border - 1];  // (3)
            }
            if (pattern[end] == pattern[border]) ++border;  // 匹配。
            table[end] = border;
        }
        return table;
    }
};
