// Two strings are copies of one block exactly when they can be joined in either order with the
// same result. The longest is as long as the gcd of their lengths. O(n + m) time and space.

#include <numeric>
#include <string>
using namespace std;

class Solution {
public:
    string gcdOfStrings(string str1, string str2) {
        const string joined = str1 + str2;
        return joined == str2 + str1 ? joined.substr(0, gcd(str1.size(), str2.size())) : "";
    }
};
