// Take the fewest copies that are as long as b, and then one more. It costs two of the library's
// searches, and O(n + m) space.

#include <string>
using namespace std;

class Solution {
public:
    int repeatedStringMatch(string a, string b) {
        if (a.empty() || b.empty()) return b.empty() ? 0 : -1;
        string repeated;
        int least = 0;
        for (; repeated.size() < b.size(); ++least) repeated += a;
        if (repeated.find(b) != string::npos) return least;
        return (repeated + a).find(b) != string::npos ? least + 1 : -1;
    }
};
