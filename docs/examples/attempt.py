# A wrong solution to 28. Can you see why, before the judge tells you?
class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        table, j = [0] * len(needle), 0
        for i in range(1, len(needle)):
            if j > 0 and needle[i] != needle[j]:
                j = table[j - 1]
            if needle[i] == needle[j]:
                j += 1
            table[i] = j
        j = 0
        for i, character in enumerate(haystack):
            while j > 0 and character != needle[j]:
                j = table[j - 1]
            if character == needle[j]:
                j += 1
            if j == len(needle):
                return i + 1 - j
        return -1
