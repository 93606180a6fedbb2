# Two strings are copies of one block exactly when they can be joined in either order with the
# same result. The longest is as long as the gcd of their lengths. O(n + m) time and space.

from math import gcd


class Solution:
    def gcdOfStrings(self, str1: str, str2: str) -> str:
        joined = str1 + str2
        return joined[: gcd(len(str1), len(str2))] if joined == str2 + str1 else ""
