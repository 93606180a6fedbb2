# KMP with the shifted table. A mismatch reads the entry at the index that failed, and -1 says
# that no border is left to try.


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        n, m = len(haystack), len(needle)
        if m == 0:
            return 0
        table = shifted_table(needle)
        matched = 0
        for end in range(n):
            while matched >= 0 and haystack[end] != needle[matched]:
                matched = table[matched]
            matched += 1
            if matched == m:
                return end + 1 - m
        return -1


def shifted_table(pattern: str) -> list[int]:
    """Entry i is the length of the longest border of the first i characters. Entry 0 is -1."""
    table = [-1] * len(pattern)
    end = 0
    border = -1
    while end + 1 < len(pattern):
        if border == -1 or pattern[end] == pattern[border]:
            end += 1
            border += 1
            table[end] = border
        else:
            border = table[border]
    return table
