# Push the characters on a stack, each with the matched length after it. A whole match is popped,
# and the search goes on from the length that is then on top. O(n + m) time and space.


class Solution:
    def removeOccurrences(self, s: str, part: str) -> str:
        table = prefix_table(part)
        kept: list[str] = []
        lengths = [0] * (len(s) + 1)  # lengths[count] is what was matched after kept[:count].
        for character in s:
            matched = lengths[len(kept)]
            while matched > 0 and character != part[matched]:
                matched = table[matched - 1]
            if character == part[matched]:
                matched += 1
            kept.append(character)
            lengths[len(kept)] = matched
            if matched == len(part):
                del kept[-matched:]
        return "".join(kept)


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
