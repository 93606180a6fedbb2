# The answer is the longest border of s, and the table's last entry is its length. O(n) time
# and space.


class Solution:
    def longestPrefix(self, s: str) -> str:
        border = prefix_table(s)[-1] if s else 0
        return s[:border]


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
