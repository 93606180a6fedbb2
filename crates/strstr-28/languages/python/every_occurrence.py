# List every occurrence, and take the first. The list is the point: after a whole match, the
# search falls back as after a mismatch, and goes on. O(n + m) time and space.


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        starts = occurrences(haystack, needle) if needle else [0]
        return starts[0] if starts else -1


def occurrences(haystack: str, needle: str) -> list[int]:
    table, starts = prefix_table(needle), []
    matched = 0  # The characters read so far end with needle[:matched].
    for end, character in enumerate(haystack):
        while matched > 0 and character != needle[matched]:
            matched = table[matched - 1]
        if character == needle[matched]:
            matched += 1
        if matched == len(needle):
            starts.append(end + 1 - matched)
            matched = table[matched - 1]  # Not 0: the next match may begin inside this one.
    return starts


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
