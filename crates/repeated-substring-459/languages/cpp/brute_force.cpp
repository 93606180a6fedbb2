// Try every block length that divides the string's length. O(n * d) time for a length with d
// divisors, O(n) space.

#include <string>
using namespace std;

class Solution {
public:
    bool repeatedSubstringPattern(string s) {
        const int n = s.size();
        for (int length = 1; length <= n / 2; ++length) {
            // Each block equals the next when s agrees with itself, moved by one block.
            if (n % length == 0 && s.substr(length) == s.substr(0, n - length)) return true;
        }
        return false;
    }
};
