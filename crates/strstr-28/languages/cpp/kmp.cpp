// Read the haystack once. On a mismatch, keep the longest border of what has matched: those
// characters are known to match again. O(n + m) time, O(m) space.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    int strStr(string haystack, string needle) {
        const int n = haystack.size(), m = needle.size();
        if (m == 0) return 0;
        const vector<int> table = prefixTable(needle);
        int matched = 0;  // The characters read so far end with this many of the needle's.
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

private:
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
