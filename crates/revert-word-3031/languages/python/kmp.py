# What is left of the word must be its own beginning, so it is a border. Walk down the chain
# of borders, longest first, to one that whole rounds can leave. O(n) time and space.


class Solution:
    def minimumTimeToInitialState(self, word: str, k: int) -> int:
        table = prefix_table(word)
        border = table[-1]
        while border > 0 and (len(word) - border) % k != 0:
            border = table[border - 1]
        # Round up: with no border left, the last round may drop fewer than k characters.
        return (len(word) - border + k - 1) // k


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
