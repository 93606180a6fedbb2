# Take the fewest copies that are as long as b, and then one more. It costs two of the library's
# searches, and O(n + m) space.


class Solution:
    def repeatedStringMatch(self, a: str, b: str) -> int:
        if not a or not b:
            return 0 if not b else -1
        least = (len(b) + len(a) - 1) // len(a)
        for copies in (least, least + 1):
            if b in a * copies:
                return copies
        return -1
