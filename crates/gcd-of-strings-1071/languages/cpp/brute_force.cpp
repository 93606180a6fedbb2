// Try every length that divides both lengths, longest first. O((n + m) * d) time where the lengths
// have d common divisors.

#include <algorithm>
#include <string>
using namespace std;

class Solution {
public:
    string gcdOfStrings(string str1, string str2) {
        const int n = str1.size(), m = str2.size();
        const string joined = str1 + str2;
        for (int length = max(n, m); length > 0; --length) {
            if (n % length != 0 || m % length != 0) continue;
            // Each block equals the next when the two agree with themselves, moved by one block.
            if (joined.substr(length) == joined.substr(0, n + m - length)) {
                return joined.substr(0, length);
            }
        }
        return "";
    }
};
