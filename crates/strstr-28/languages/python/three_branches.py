# KMP with one while and three branches. It needs no inner loop, because `end` stays where it is
# after a fallback. The table is the same. O(n + m) time, O(m) space.


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        table = prefix_table(needle)
        end = matched = 0
        while end < len(haystack) and matched < len(needle):
            if haystack[end] == needle[matched]:
                end, matched = end + 1, matched + 1
            elif matched > 0:
                matched = table[matched - 1]
            else:
                end += 1
        return end - matched if matched == len(needle) else -1


def prefix_table(pattern: str) -> list[int]:
    table = [0] * len(pattern)
    end, border = 1, 0
    while end < len(pattern):
        if pattern[end] == pattern[border]:
            table[end] = border + 1
            end, border = end + 1, border + 1
        elif border > 0:
            border = table[border - 1]
        else:
            end += 1
    return table
