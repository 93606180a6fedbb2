// Try every start, and compare from the needle's first character each time.
// O(n * m) time, O(1) space.

#include <string>
using namespace std;

class Solution {
public:
    int strStr(string haystack, string needle) {
        const int n = haystack.size(), m = needle.size();
        for (int start = 0; start + m <= n; ++start) {
            int matched = 0;
            while (matched < m && haystack[start + matched] == needle[matched]) {
                matched += 1;
            }
            if (matched == m) {
                return start;
            }
        }
        return -1;
    }
};
