# The rotations of s are the windows of its length in s + s, so search there for goal. O(n)
# time and space.


class Solution:
    def rotateString(self, s: str, goal: str) -> bool:
        if len(s) != len(goal):
            return False
        table = prefix_table(goal)
        matched = 0  # The characters read so far end with goal[:matched].
        for character in s + s:
            while matched > 0 and character != goal[matched]:
                matched = table[matched - 1]
            if character == goal[matched]:
                matched += 1
            if matched == len(goal):
                return True
        return not s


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
