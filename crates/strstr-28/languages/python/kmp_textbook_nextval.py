# KMP with the textbook's nextval table. The search is the one for the textbook table.


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        n, m = len(haystack), len(needle)
        if m == 0:
            return 0
        table = textbook_nextval_table(needle)
        next = 1
        for end in range(n):
            while next > 0 and haystack[end] != needle[next - 1]:
                next = table[next - 1]
            next += 1
            if next > m:
                return end + 1 - m
        return -1


def textbook_nextval_table(pattern: str) -> list[int]:
    """The textbook table, with no retry against the character that has just failed."""
    table = textbook_table(pattern)
    for index in range(1, len(pattern)):
        retry = table[index] - 1
        if pattern[index] == pattern[retry]:
            table[index] = table[retry]
    return table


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
