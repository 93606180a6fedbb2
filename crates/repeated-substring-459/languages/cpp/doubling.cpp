// A string is repeated exactly when it occurs in s + s without that string's first and
// last characters. It costs what the library's search costs, and O(n) space.

#include <string>
using namespace std;

class Solution {
public:
    bool repeatedSubstringPattern(string s) {
        return !s.empty() && (s + s).substr(1, 2 * s.size() - 2).find(s) != string::npos;
    }
};
