# Ask the library. It can take O(n * m) time, though since Python 3.10 not on long strings.


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        return haystack.find(needle)
