// Search for s in its own reverse. What is matched at the end is the longest prefix of s that
// is a palindrome, so mirror the rest in front. O(n) time and space.

class Solution {
    public String shortestPalindrome(String s) {
        String reversed = new StringBuilder(s).reverse().toString();
        int[] table = prefixTable(s);
        int matched = 0; // The characters read so far end with the first this many of s.
        for (char character : reversed.toCharArray()) {
            while (matched > 0 && character != s.charAt(matched)) {
                matched = table[matched - 1];
            }
            if (character == s.charAt(matched)) matched++;
        }
        return reversed.substring(0, s.length() - matched) + s;
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
    private static int[] prefixTable(String pattern) {
        int[] table = new int[pattern.length()];
        for (int end = 1, border = 0; end < pattern.length(); end++) {
            while (border > 0 && pattern.charAt(end) != pattern.charAt(border)) {
                border = table[border - 1];
            }
            if (pattern.charAt(end) == pattern.charAt(border)) border++;
            table[end] = border;
        }
        return table;
    }
}
