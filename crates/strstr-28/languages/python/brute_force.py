# Try every start, and compare from the needle's first character each time.
# O(n * m) time, O(1) space.


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        n, m = len(haystack), len(needle)
        for start in range(n - m + 1):
            matched = 0
            while matched < m and haystack[start + matched] == needle[matched]:
                matched += 1
            if matched == m:
                return start
        return -1
