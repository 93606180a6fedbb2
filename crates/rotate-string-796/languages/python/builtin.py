# Every rotation of s lies in s + s. It costs what the library's search costs, and O(n) space.


class Solution:
    def rotateString(self, s: str, goal: str) -> bool:
        return len(s) == len(goal) and goal in s + s
