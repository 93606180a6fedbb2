// Try each prefix, longest first, until one is a palindrome. Mirror the rest in front. O(n * n)
// time, O(n) space.

#include <string>
using namespace std;

class Solution {
public:
    string shortestPalindrome(string s) {
        const string reverse(s.rbegin(), s.rend());
        size_t added = 0;
        // The end of the reverse is the reverse of a prefix.
        while (s.compare(0, s.size() - added, reverse, added) != 0) ++added;
        return reverse.substr(0, added) + s;
    }
};
