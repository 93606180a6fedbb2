# List every start of a and of b. Then use two pointers: both lists ascend, so the second, which
# never goes back, finds a neighbour for each entry of the first. O(n + m) time and space.


class Solution:
    def beautifulIndices(self, s: str, a: str, b: str, k: int) -> list[int]:
        starts, others, near = occurrences(s, a), occurrences(s, b), []
        at = 0  # Those before it are too far left, for every later start too.
        for start in starts:
            while at < len(others) and others[at] < start - k:
                at += 1
            if at < len(others) and others[at] <= start + k:
                near.append(start)
        return near


def occurrences(haystack: str, needle: str) -> list[int]:
    table, starts = prefix_table(needle), []
    matched = 0  # The characters read so far end with needle[:matched].
    for end, character in enumerate(haystack):
        while matched > 0 and character != needle[matched]:
            matched = table[matched - 1]
        if character == needle[matched]:
            matched += 1
        if matched == len(needle):
            starts.append(end + 1 - matched)
            matched = table[matched - 1]  # Not 0: the next match may begin inside this one.
    return starts


def prefix_table(pattern: str) -> list[int]:
    """Entry i is the length of the longest border of pattern[:i + 1]."""
    table = [0] * len(pattern)
    border = 0
    for end in range(1, len(pattern)):
        while border > 0 and pattern[end] != pattern[border]:
            border = table[border - 1]
        if pattern[end] == pattern[border]:
            border += 1
        table[end] = border
    return table
