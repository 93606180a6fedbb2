// KMP with the shifted table. A mismatch reads the entry at the index that failed, and -1 says
// that no border is left to try.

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
        const vector<int> table = shiftedTable(needle);
        int matched = 0;
        for (int end = 0; end < n; ++end) {
            while (matched >= 0 && haystack[end] != needle[matched]) {
                matched = table[matched];
            }
            matched += 1;
            if (matched == m) {
                return end + 1 - m;
            }
        }
        return -1;
    }

private:
    // Entry i is the length of the longest border of the first i characters. Entry 0 is -1.
    static vector<int> shiftedTable(const string& pattern) {
        const int m = pattern.size();
        vector<int> table(m, -1);
        int end = 0;
        int border = -1;
        while (end + 1 < m) {
            if (border == -1 || pattern[end] == pattern[border]) {
                end += 1;
                border += 1;
                table[end] = border;
            } else {
                border = table[border];
            }
        }
        return table;
    }
};
