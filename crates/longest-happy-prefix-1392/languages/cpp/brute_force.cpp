// Try every length, longest first. O(n * n) time.

#include <string>
using namespace std;

class Solution {
public:
    string longestPrefix(string s) {
        const int n = s.size();
        for (int length = n - 1; length > 0; --length) {
            if (s.compare(0, length, s, n - length) == 0) return s.substr(0, length);
        }
        return "";
    }
};
