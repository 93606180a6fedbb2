# A wrong solution to 28. Can you see why, before the judge tells you?
class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        table, border = [0] * len(needle), 0
        for end in range(1, len(needle)):
            if border > 0 and needle[end] != needle[border]:
                border = table[border - 1]
            if needle[end] == needle[border]:
                border += 1
            table[end] = border
        matched = 0
        for end, character in enumerate(haystack):
            while matched > 0 and character != needle[matched]:
                matched = table[matched - 1]
            if character == needle[matched]:
                matched += 1
            if matched == len(needle):
                return end + 1 - matched
        return -1
