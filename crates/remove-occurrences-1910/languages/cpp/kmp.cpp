// Push the characters on a stack, each with the matched length after it. A whole match is popped,
// and the search goes on from the length that is then on top. O(n + m) time and space.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    string removeOccurrences(string s, string part) {
        const int m = part.size();
        const vector<int> table = prefixTable(part);
        string kept;
        // lengths[count] is what was matched when kept had `count` characters.
        vector<int> lengths(s.size() + 1);
        for (const char character : s) {
            int matched = lengths[kept.size()];
            while (matched > 0 && character != part[matched]) {
                matched = table[matched - 1];
            }
            if (character == part[matched]) ++matched;
            kept.push_back(character);
            lengths[kept.size()] = matched;
            if (matched == m) kept.resize(kept.size() - matched);
        }
        return kept;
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
