// What is left of the word must be its own beginning, so it is a border. Walk down the chain
// of borders, longest first, to one that whole rounds can leave. O(n) time and space.

#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    int minimumTimeToInitialState(string word, int k) {
        const int n = word.size();
        const vector<int> table = prefixTable(word);
        int border = table.back();
        while (border > 0 && (n - border) % k != 0) {
            border = table[border - 1];
        }
        // Round up: with no border left, the last round may drop fewer than k characters.
        return (n - border + k - 1) / k;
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
