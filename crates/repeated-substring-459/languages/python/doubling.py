# A string is repeated exactly when it occurs in s + s without that string's first and
# last characters. It costs what the library's search costs, and O(n) space.


class Solution:
    def repeatedSubstringPattern(self, s: str) -> bool:
        return len(s) > 0 and s in (s + s)[1:-1]
