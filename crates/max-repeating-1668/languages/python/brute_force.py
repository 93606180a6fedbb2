# Add one more copy of the word, for as long as the library still finds the copies. It costs up to
# n / m of the library's searches.


class Solution:
    def maxRepeating(self, sequence: str, word: str) -> int:
        copies = 0
        while word * (copies + 1) in sequence:
            copies += 1
        return copies
