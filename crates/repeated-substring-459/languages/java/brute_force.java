// Try every block length that divides the string's length. O(n * d) time for a length with d
// divisors, O(n) space.

class Solution {
    public boolean repeatedSubstringPattern(String s) {
        int n = s.length();
        for (int length = 1; length <= n / 2; length++) {
            if (n % length == 0 && s.substring(0, length).repeat(n / length).equals(s)) return true;
        }
        return false;
    }
}
