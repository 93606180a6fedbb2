// KMP with the minus-one table. It keeps the last matched index, and not the matched length.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    int strStr(string haystack, string needle) {
        const int n = haystack.size(), m = needle.size();
        if (m == 0) {
            return 0;
        }
        const vector<int> table = minusOneTable(needle);
        int last = -1;
        for (int end = 0; end < n; ++end) {
            while (last >= 0 && haystack[end] != needle[last + 1]) {
                last = table[last];
            }
            if (haystack[end] == needle[last + 1]) {
                last += 1;
            }
            if (last + 1 == m) {
                return end + 1 - m;
            }
        }
        return -1;
    }

private:
    // Entry i is the last index of the longest border of the first i + 1 characters, or -1.
    static vector<int> minusOneTable(const string& pattern) {
        const int m = pattern.size();
        vector<int> table(m, -1);
        int last = -1;
        for (int end = 1; end < m; ++end) {
            while (last >= 0 && pattern[end] != pattern[last + 1]) {
                last = table[last];
            }
            if (pattern[end] == pattern[last + 1]) {
                last += 1;
            }
            table[end] = last;
        }
        return table;
    }
};
