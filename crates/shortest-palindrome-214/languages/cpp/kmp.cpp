// Search for s in its own reverse. What is matched at the end is the longest prefix of s that
// is a palindrome, so mirror the rest in front. O(n) time and space.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    string shortestPalindrome(string s) {
        const string reversed(s.rbegin(), s.rend());
        const vector<int> table = prefixTable(s);
        int matched = 0;  // The characters read so far end with the first this many of s.
        for (const char character : reversed) {
            while (matched > 0 && character != s[matched]) {
                matched = table[matched - 1];
            }
            if (character == s[matched]) ++matched;
        }
        return reversed.substr(0, s.size() - matched) + s;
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
