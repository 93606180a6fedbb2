class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        table, j = [0] * len(needle), 0                # Initialise.
        for i in range(1, len(needle)):                # (1) From 1.
            while j > 0 and needle[i] != needle[j]:    # Mismatch. (2) while, not if.
                j = table[j - 1]                       # (3) j - 1, not j.
            if needle[i] == needle[j]:                 # Match.
                j += 1
            table[i] = j

        j = 0                                          # Initialise.
        for i in range(len(haystack)):                 # (1) From 0.
            while j > 0 and haystack[i] != needle[j]:  # Mismatch. (2)
                j = table[j - 1]                       # (3)
            if haystack[i] == needle[j]:               # Match.
                j += 1
            if j == len(needle):
                return i + 1 - j
        return -1
