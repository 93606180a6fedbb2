// Try each prefix, longest first, until one is a palindrome. Mirror the rest in front. O(n * n)
// time, O(n) space.

class Solution {
    public String shortestPalindrome(String s) {
        String reverse = new StringBuilder(s).reverse().toString();
        int added = 0;
        // The end of the reverse is the reverse of a prefix.
        while (!s.regionMatches(0, reverse, added, s.length() - added)) added++;
        return reverse.substring(0, added) + s;
    }
}
