// A string is repeated exactly when it occurs in s + s without that string's first and
// last characters. It costs what the library's search costs, and O(n) space.

class Solution {
    public boolean repeatedSubstringPattern(String s) {
        return !s.isEmpty() && (s + s).substring(1, 2 * s.length() - 1).contains(s);
    }
}
