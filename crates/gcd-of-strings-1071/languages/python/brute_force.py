# Try every length that divides both lengths, longest first. O((n + m) * d) time where the lengths
# have d common divisors.


class Solution:
    def gcdOfStrings(self, str1: str, str2: str) -> str:
        n, m, joined = len(str1), len(str2), str1 + str2
        for length in range(max(n, m), 0, -1):
            # Each block equals the next when the two agree with themselves, moved by one block.
            if n % length == 0 and m % length == 0 and joined.startswith(joined[length:]):
                return joined[:length]
        return ""
