// The answer is the longest border of s, and the table's last entry is its length. O(n) time
// and space.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    string longestPrefix(string s) {
        const int border = s.empty() ? 0 : prefixTable(s).back();
        return s.substr(0, border);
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
