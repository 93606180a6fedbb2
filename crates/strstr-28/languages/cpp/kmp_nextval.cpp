// KMP with the nextval table. The search is the one for the shifted table.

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
        const vector<int> table = nextvalTable(needle);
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
    // The shifted table, with no retry against the character that has just failed.
    static vector<int> nextvalTable(const string& pattern) {
        const int m = pattern.size();
        vector<int> table = shiftedTable(pattern);
        for (int index = 1; index < m; ++index) {
            int retry = table[index];
            if (pattern[index] == pattern[retry]) {
                table[index] = table[retry];
            }
        }
        return table;
    }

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
