# Find every occurrence of the word. Each adds one copy to the run that ends where it starts.
# O(n + m) time and space.


class Solution:
    def maxRepeating(self, sequence: str, word: str) -> int:
        # copies[length] is how many copies in a row sequence[:length] ends with.
        copies = [0] * (len(sequence) + 1)
        for start in occurrences(sequence, word):
            copies[start + len(word)] = copies[start] + 1
        return max(copies)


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
