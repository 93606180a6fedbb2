# Read a round and round. A first match starts in the first copy, so as many characters as a and
# b have together are enough. O(n + m) time, O(m) space.


class Solution:
    def repeatedStringMatch(self, a: str, b: str) -> int:
        if not a or not b:
            return 0 if not b else -1
        table = prefix_table(b)
        matched = 0  # The characters read so far end with b[:matched].
        for end in range(len(a) + len(b)):
            character = a[end % len(a)]
            while matched > 0 and character != b[matched]:
                matched = table[matched - 1]
            if character == b[matched]:
                matched += 1
            if matched == len(b):
                return end // len(a) + 1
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
