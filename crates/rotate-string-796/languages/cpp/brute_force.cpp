// Cut s at every place, and see whether its two parts, swapped, make goal. O(n * n) time.

#include <string>
using namespace std;

class Solution {
public:
    bool rotateString(string s, string goal) {
        for (size_t cut = 0; cut <= s.size(); ++cut) {
            if (s.substr(cut) + s.substr(0, cut) == goal) return true;
        }
        return false;
    }
};
