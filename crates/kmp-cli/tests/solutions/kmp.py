"""A right solution to 28 and 1392, which the tests vary."""


def prefix_table(pattern):
    table = [0] * len(pattern)
    border = 0
    for end in range(1, len(pattern)):
        while border and pattern[end] != pattern[border]:
            border = table[border - 1]
        if pattern[end] == pattern[border]:
            border += 1
        table[end] = border
    return table


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        if not needle:
            return 0
        table, matched = prefix_table(needle), 0
        for end, letter in enumerate(haystack):
            while matched and letter != needle[matched]:
                matched = table[matched - 1]
            if letter == needle[matched]:
                matched += 1
            if matched == len(needle):
                return end + 1 - matched
        return -1

    def longestPrefix(self, s: str) -> str:
        return s[: prefix_table(s)[-1]] if s else ""
