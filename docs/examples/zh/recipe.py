class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        table, j = [0] * len(needle), 0                # 初始化。
        for i in range(1, len(needle)):                # (1) 从 1 开始。
            while j > 0 and needle[i] != needle[j]:    # 失配。(2) 用 while，不用 if。
                j = table[j - 1]                       # (3) 是 j - 1，不是 j。
            if needle[i] == needle[j]:                 # 匹配。
                j += 1
            table[i] = j

        j = 0                                          # 初始化。
        for i in range(len(haystack)):                 # (1) 从 0 开始。
            while j > 0 and haystack[i] != needle[j]:  # 失配。(2)
                j = table[j - 1]                       # (3)
            if haystack[i] == needle[j]:               # 匹配。
                j += 1
            if j == len(needle):
                return i + 1 - j
        return -1
