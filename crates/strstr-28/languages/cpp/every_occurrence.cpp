// List every occurrence, and take the first. The list is the point: after a whole match, the
// search falls back as after a mismatch, and goes on. O(n + m) time and space.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    int strStr(string haystack, string needle) {
        if (needle.empty()) return 0;
        const vector<int> starts = occurrences(haystack, needle);
        return starts.empty() ? -1 : starts[0];
    }

private:
    static vector<int> occurrences(const string& haystack, const string& needle) {
        const int n = haystack.size(), m = needle.size();
        const vector<int> table = prefixTable(needle);
        vector<int> starts;
        for (int end = 0, matched = 0; end < n; ++end) {
            const char character = haystack[end];
            while (matched > 0 && character != needle[matched]) {
                matched = table[matched - 1];
            }
            if (character == needle[matched]) ++matched;
            if (matched == m) {
                starts.push_back(end + 1 - matched);
                matched = table[matched - 1];  // Not 0: the next match may begin inside this one.
            }
        }
        return starts;
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
    static vector<int> prefixTable(const string& pattern) {
        const int m = pattern.size();
        vector<int> table(m);
        for (int end = 1, border = 0; end < m; ++end) {
            while (border > 0 && pattern[end] != pattern[border]) {
                border = table[border - 1];
            }
            if (pattern[end] == pattern[border]) ++border;
            table[end] = border;
        }
        return table;
    }
};
