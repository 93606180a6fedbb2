# The length minus the longest border is the smallest period. The string is one block repeated
# when it has a border and that period divides its length. O(n) time and space.


class Solution:
    def repeatedSubstringPattern(self, s: str) -> bool:
        border = prefix_table(s)[-1] if s else 0
        period = len(s) - border
        return border > 0 and len(s) % period == 0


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
