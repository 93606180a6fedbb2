// Try every length that divides both lengths, longest first. O((n + m) * d) time where the lengths
// have d common divisors.

class Solution {
    public String gcdOfStrings(String str1, String str2) {
        int n = str1.length(), m = str2.length();
        String joined = str1 + str2;
        for (int length = Math.max(n, m); length > 0; length--) {
            if (n % length != 0 || m % length != 0) continue;
            // Each block equals the next when the two agree with themselves, moved by one block.
            if (joined.startsWith(joined.substring(length))) return joined.substring(0, length);
        }
        return "";
    }
}
