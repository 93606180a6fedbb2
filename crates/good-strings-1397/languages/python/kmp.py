# All that matters about a prefix is how many characters of evil it ends with. The table makes
# that an automaton, so count the prefixes in each state: a digit DP. O(26nm) time, O(26m) space.

MODULUS = 10**9 + 7


class Solution:
    def findGoodStrings(self, n: int, s1: str, s2: str, evil: str) -> int:
        table = prefix_table(evil)
        after: list[list[int]] = []  # after[matched][character] is the state after that character.
        for matched, character in enumerate(evil):
            # A mismatch goes wherever the same character goes from the border.
            after.append(after[table[matched - 1]].copy() if matched else [0] * 26)
            after[matched][ord(character) - ord("a")] = matched + 1
        up_to_last = count_below(s2, after) + (evil not in s2)
        return (up_to_last - count_below(s1, after)) % MODULUS


def count_below(bound: str, after: list[list[int]]) -> int:
    whole = len(after)  # The state in which evil has occurred. Nothing leaves it.
    below = [0] * (whole + 1)  # By state, the free prefixes: less than the bound's.
    tight = 0  # The state of the tight prefix: the bound's own.
    for limit in (ord(character) - ord("a") for character in bound):
        longer = [0] * (whole + 1)
        for row, count in zip(after, below):
            for state in row:
                longer[state] += count % MODULUS
        if tight < whole:
            for state in after[tight][:limit]:
                longer[state] += 1
            tight = after[tight][limit]
        below = longer
    return sum(below[:whole])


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
