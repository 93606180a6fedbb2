class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        table = prefix_table(needle)
        matched = 0  # 初始化。
        for end, character in enumerate(haystack):  # (1) 从 0 开始。
            while matched > 0 and character != needle[matched]:  # 失配。(2)
                matched = table[matched - 1]  # (3)
            if character == needle[matched]:  # 匹配。
                matched += 1
            if matched == len(needle):
                return end + 1 - matched
        return -1


def prefix_table(pattern: str) -> list[int]:
    table = [0] * len(pattern)
    border = 0  # 初始化。
    for end in range(1, len(pattern)):  # (1) 从 1 开始。
        while border > 0 and pattern[end] != pattern[border]:  # 失配。(2)
            border = table[border - 1]  # (3)
        if pattern[end] == pattern[border]:  # 匹配。
            border += 1
        table[end] = border
    return table
