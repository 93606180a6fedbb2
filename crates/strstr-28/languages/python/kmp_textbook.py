# KMP with the textbook table. Counted from 1, `next` is the needle's character to compare next,
# and 0 says that no border is left to try.


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        n, m = len(haystack), len(needle)
        if m == 0:
            return 0
        table = textbook_table(needle)
        next = 1
        for end in range(n):
            while next > 0 and haystack[end] != needle[next - 1]:
                next = table[next - 1]
            next += 1
            if next > m:
                return end + 1 - m
        return -1


def textbook_table(pattern: str) -> list[int]:
    """The shifted table plus one, for those who count characters from 1."""
    table = [0] * len(pattern)
    end = 0
    retry = 0
    while end + 1 < len(pattern):
        if retry == 0 or pattern[end] == pattern[retry - 1]:
            end += 1
            retry += 1
            table[end] = retry
        else:
            retry = table[retry - 1]
    return table
