# Try every block length that divides the string's length. O(n * d) time for a length with d
# divisors, O(n) space.


class Solution:
    def repeatedSubstringPattern(self, s: str) -> bool:
        n = len(s)
        for length in range(1, n // 2 + 1):
            if n % length == 0 and s[:length] * (n // length) == s:
                return True
        return False
