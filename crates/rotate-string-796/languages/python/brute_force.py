# Cut s at every place, and see whether its two parts, swapped, make goal. O(n * n) time.


class Solution:
    def rotateString(self, s: str, goal: str) -> bool:
        return any(s[cut:] + s[:cut] == goal for cut in range(len(s) + 1))
