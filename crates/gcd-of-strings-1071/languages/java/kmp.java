// Both strings are copies of one block exactly when the smallest period of the two, joined,
// divides both lengths, and so their gcd. That is the longest block's length. O(n + m) time and
// space.

class Solution {
    public String gcdOfStrings(String str1, String str2) {
        String joined = str1 + str2;
        int border = prefixTable(joined)[joined.length() - 1];
        int period = joined.length() - border;
        int length = gcd(str1.length(), str2.length());
        return length % period == 0 ? joined.substring(0, length) : "";
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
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
