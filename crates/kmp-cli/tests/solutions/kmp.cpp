// A right solution to 28 and 1392, which the tests vary.
class Solution {
    static vector<size_t> prefixTable(const string& pattern) {
        vector<size_t> table(pattern.size());
        for (size_t end = 1, border = 0; end < pattern.size(); end++) {
            while (border && pattern[end] != pattern[border]) border = table[border - 1];
            if (pattern[end] == pattern[border]) border++;
            table[end] = border;
        }
        return table;
    }

public:
    int strStr(string haystack, string needle) {
        if (needle.empty()) return 0;
        vector<size_t> table = prefixTable(needle);
        for (size_t end = 0, matched = 0; end < haystack.size(); end++) {
            while (matched && haystack[end] != needle[matched]) matched = table[matched - 1];
            if (haystack[end] == needle[matched]) matched++;
            if (matched == needle.size()) return end + 1 - matched;
        }
        return -1;
    }

    string longestPrefix(string s) { return s.empty() ? s : s.substr(0, prefixTable(s).back()); }
};
