// Two strings are copies of one block exactly when they can be joined in either order with the
// same result. The longest is as long as the gcd of their lengths. O(n + m) time and space.

class Solution {
    public String gcdOfStrings(String str1, String str2) {
        String joined = str1 + str2;
        if (!joined.equals(str2 + str1)) return "";
        return joined.substring(0, gcd(str1.length(), str2.length()));
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
