# Try each prefix, longest first, until one is a palindrome. Mirror the rest in front. O(n * n)
# time, O(n) space.


class Solution:
    def shortestPalindrome(self, s: str) -> str:
        reverse = s[::-1]
        added = 0
        # The end of the reverse is the reverse of a prefix.
        while not s.startswith(reverse[added:]):
            added += 1
        return reverse[:added] + s
