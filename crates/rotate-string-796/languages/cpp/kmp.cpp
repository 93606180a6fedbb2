// The rotations of s are the windows of its length in s + s, so search there for goal. O(n)
// time and space.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    bool rotateString(string s, string goal) {
        if (s.size() != goal.size()) return false;
        const int n = s.size();
        const vector<int> table = prefixTable(goal);
        int matched = 0;  // The characters read so far end with this many of goal's.
        for (const char character : s + s) {
            while (matched > 0 && character != goal[matched]) {
                matched = table[matched - 1];
            }
            if (character == goal[matched]) ++matched;
            if (matched == n) return true;
        }
        return n == 0;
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
