// Read a round and round. A first match starts in the first copy, so as many characters as a and
// b have together are enough. O(n + m) time, O(m) space.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    int repeatedStringMatch(string a, string b) {
        const int n = a.size(), m = b.size();
        if (n == 0 || m == 0) return m == 0 ? 0 : -1;
        const vector<int> table = prefixTable(b);
        int matched = 0;  // The characters read so far end with this many of b's.
        for (int end = 0; end < n + m; ++end) {
            const char character = a[end % n];
            while (matched > 0 && character != b[matched]) {
                matched = table[matched - 1];
            }
            if (character == b[matched]) ++matched;
            if (matched == m) return end / n + 1;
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
