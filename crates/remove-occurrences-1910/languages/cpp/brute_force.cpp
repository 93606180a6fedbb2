// Push the characters on a stack, and pop part whenever the stack ends with it. O(n * m) time,
// O(n) space.

#include <string>
using namespace std;

class Solution {
public:
    string removeOccurrences(string s, string part) {
        string kept;
        for (const char character : s) {
            kept.push_back(character);
            if (kept.size() < part.size()) continue;
            const size_t start = kept.size() - part.size();
            if (kept.substr(start) == part) kept.resize(start);
        }
        return kept;
    }
};
