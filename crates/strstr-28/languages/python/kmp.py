# Read the haystack once. On a mismatch, keep the longest border of what has matched: those
# characters are known to match again. O(n + m) time, O(m) space.


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        if not needle:
            return 0
        table = prefix_table(needle)
        matched = 0  # The characters read so far end with needle[:matched].
        for end, character in enumerate(haystack):
            while matched > 0 and character != needle[matched]:
                matched = table[matched - 1]
            if character == needle[matched]:
                matched += 1
            if matched == len(needle):
                return end + 1 - matched
        return -1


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
