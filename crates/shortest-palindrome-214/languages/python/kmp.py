# Search for s in its own reverse. What is matched at the end is the longest prefix of s that
# is a palindrome, so mirror the rest in front. O(n) time and space.


class Solution:
    def shortestPalindrome(self, s: str) -> str:
        table = prefix_table(s)
        matched = 0  # The characters read so far end with s[:matched].
        for character in reversed(s):
            while matched > 0 and character != s[matched]:
                matched = table[matched - 1]
            if character == s[matched]:
                matched += 1
        return s[matched:][::-1] + s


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
