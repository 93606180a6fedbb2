// Ask the library. It can take O(n * m) time.

#include <string>
using namespace std;

class Solution {
public:
    int strStr(string haystack, string needle) {
        const size_t start = haystack.find(needle);
        return start == string::npos ? -1 : start;
    }
};
