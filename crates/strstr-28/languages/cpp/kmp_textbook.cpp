// KMP with the textbook table. Counted from 1, `next` is the needle's character to compare next,
// and 0 says that no border is left to try.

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
        const vector<int> table = textbookTable(needle);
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
