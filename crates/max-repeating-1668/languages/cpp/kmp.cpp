// Find every occurrence of the word. Each adds one copy to the run that ends where it starts.
// O(n + m) time and space.

#include <algorithm>
#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    int maxRepeating(string sequence, string word) {
        // copies[length] is how many copies in a row the first `length` characters end with.
        vector<int> copies(sequence.size() + 1);
        for (const int start : occurrences(sequence, word)) {
            copies[start + word.size()] = copies[start] + 1;
        }
        return *max_element(copies.begin(), copies.end());
    }

private:
    static vector<int> occurrences(const string& haystack, const string& needle) {
        const int n = haystack.size(), m = needle.size();
        const vector<int> table = prefixTable(needle);
        vector<int> starts;
        for (int end = 0, matched = 0; end < n; ++end) {
            const char character = haystack[end];
            while (matched > 0 && character != needle[matched]) {
                matched = table[matched - 1];
            }
            if (character == needle[matched]) ++matched;
            if (matched == m) {
                starts.push_back(end + 1 - matched);
                matched = table[matched - 1];  // Not 0: the next match may begin inside this one.
            }
        }
        return starts;
    }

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
