// KMP with one while and three branches. It needs no inner loop, because `end` stays where it is
// after a fallback. The table is the same. O(n + m) time, O(m) space.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    int strStr(string haystack, string needle) {
        const int n = haystack.size(), m = needle.size();
        const vector<int> table = prefixTable(needle);
        int end = 0, matched = 0;
        while (end < n && matched < m) {
            if (haystack[end] == needle[matched]) {
                ++end;
                ++matched;
            } else if (matched > 0) {
                matched = table[matched - 1];
            } else {
                ++end;
            }
        }
        return matched == m ? end - matched : -1;
    }

private:
    static vector<int> prefixTable(const string& pattern) {
        const int m = pattern.size();
        vector<int> table(m);
        int end = 1, border = 0;
        while (end < m) {
            if (pattern[end] == pattern[border]) {
                ++border;
                table[end] = border;
                ++end;
            } else if (border > 0) {
                border = table[border - 1];
            } else {
                ++end;
            }
        }
        return table;
    }
};
