# Try every length, longest first. O(n * n) time.


class Solution:
    def longestPrefix(self, s: str) -> str:
        for length in range(len(s) - 1, 0, -1):
            if s.endswith(s[:length]):
                return s[:length]
        return ""
