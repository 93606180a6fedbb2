# Both strings are copies of one block exactly when the smallest period of the two, joined,
# divides both lengths, and so their gcd. That is the longest block's length. O(n + m) time and
# space.

from math import gcd


class Solution:
    def gcdOfStrings(self, str1: str, str2: str) -> str:
        joined = str1 + str2
        border = prefix_table(joined)[-1]
        period = len(joined) - border
        length = gcd(len(str1), len(str2))
        return joined[:length] if length % period == 0 else ""


def prefix_table(pattern: str) -> list[int]:
    """Entry i is the length of the longest border of pattern[:i + 1]."""
    table = [0] * len(pattern)
    border = 0
    for end in range(1, len(pattern)):
        while border > 0 and pattern[end] != pattern[border]:
            border = table[border - 1]
        if pattern[end] == pattern[border]:
            border += 1
        table[end] = border
    return table
