class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        table = [0] * len(needle)
        i, j = 1, 0
        while i < len(needle):
            if needle[i] == needle[j]:  # 匹配：两个指针都前进。
                table[i] = j + 1
                i, j = i + 1, j + 1
            elif j > 0:                 # 失配：j 回退，i 不动。
                j = table[j - 1]
            else:                       # 一个都没匹配上：i 前进。
                i += 1

        i, j = 0, 0
        while i < len(haystack) and j < len(needle):
            if haystack[i] == needle[j]:
                i, j = i + 1, j + 1
            elif j > 0:
                j = table[j - 1]
            else:
                i += 1
        return i - j if j == len(needle) else -1
