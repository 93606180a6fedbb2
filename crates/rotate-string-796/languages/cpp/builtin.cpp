// Every rotation of s lies in s + s. It costs what the library's search costs, and O(n) space.

#include <string>
using namespace std;

class Solution {
public:
    bool rotateString(string s, string goal) {
        return s.size() == goal.size() && (s + s).find(goal) != string::npos;
    }
};
