// KMP with the textbook's nextval table. The search is the one for the textbook table.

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
        const vector<int> table = textbookNextvalTable(needle);
        int next = 1;
        for (int end = 0; end < n; ++end) {
            while (next > 0 && haystack[end] != needle[next - 1]) {
                next = table[next - 1];
            }
            next += 1;
            if (next > m) {
                return end + 1 - m;
            }
        }
        return -1;
    }

private:
    // The textbook table, with no retry against the character that has just failed.
    static vector<int> textbookNextvalTable(const string& pattern) {
        const int m = pattern.size();
        vector<int> table = textbookTable(pattern);
        for (int index = 1; index < m; ++index) {
            int retry = table[index] - 1;
            if (pattern[index] == pattern[retry]) {
                table[index] = table[retry];
            }
        }
        return table;
    }

    // The shifted table plus one, for those who count characters from 1.
    static vector<int> textbookTable(const string& pattern) {
        const int m = pattern.size();
        vector<int> table(m, 0);
        int end = 0;
        int retry = 0;
        while (end + 1 < m) {
            if (retry == 0 || pattern[end] == pattern[retry - 1]) {
                end += 1;
                retry += 1;
                table[end] = retry;
            } else {
                retry = table[retry - 1];
            }
        }
        return table;
    }
};
