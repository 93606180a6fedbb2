// Both strings are copies of one block exactly when the smallest period of the two, joined,
// divides both lengths, and so their gcd. That is the longest block's length. O(n + m) time and
// space.

#include <numeric>
#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    string gcdOfStrings(string str1, string str2) {
        const string joined = str1 + str2;
        const int border = prefixTable(joined).back();
        const int period = joined.size() - border;
        const int length = gcd(str1.size(), str2.size());
        return length % period == 0 ? joined.substr(0, length) : "";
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
