# Push the characters on a stack, and pop part whenever the stack ends with it. O(n * m) time,
# O(n) space.


class Solution:
    def removeOccurrences(self, s: str, part: str) -> str:
        kept: list[str] = []
        for character in s:
            kept.append(character)
            start = len(kept) - len(part)
            if start >= 0 and "".join(kept[start:]) == part:
                del kept[start:]
        return "".join(kept)
