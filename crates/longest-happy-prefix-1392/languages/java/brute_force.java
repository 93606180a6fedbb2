// Try every length, longest first. O(n * n) time.

class Solution {
    public String longestPrefix(String s) {
        for (int length = s.length() - 1; length > 0; length--) {
            if (s.regionMatches(0, s, s.length() - length, length)) return s.substring(0, length);
        }
        return "";
    }
}
