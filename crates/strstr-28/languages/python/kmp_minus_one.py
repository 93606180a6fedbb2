# KMP with the minus-one table. It keeps the last matched index, and not the matched length.


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        n, m = len(haystack), len(needle)
        if m == 0:
            return 0
        table = minus_one_table(needle)
        last = -1
        for end in range(n):
            while last >= 0 and haystack[end] != needle[last + 1]:
                last = table[last]
            if haystack[end] == needle[last + 1]:
                last += 1
            if last + 1 == m:
                return end + 1 - m
        return -1


def minus_one_table(pattern: str) -> list[int]:
    """Entry i is the last index of the longest border of the first i + 1 characters, or -1."""
    table = [-1] * len(pattern)
    last = -1
    for end in range(1, len(pattern)):
        while last >= 0 and pattern[end] != pattern[last + 1]:
            last = table[last]
        if pattern[end] == pattern[last + 1]:
            last += 1
        table[end] = last
    return table
