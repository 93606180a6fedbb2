// Add one more copy of the word, for as long as the library still finds the copies. It costs up to
// n / m of the library's searches.

#include <string>
using namespace std;

class Solution {
public:
    int maxRepeating(string sequence, string word) {
        int copies = 0;
        string repeated = word;
        while (sequence.find(repeated) != string::npos) {
            ++copies;
            repeated += word;
        }
        return copies;
    }
};
