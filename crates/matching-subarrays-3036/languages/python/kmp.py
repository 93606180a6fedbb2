# The steps from each number to the next are a text over three symbols. Count the occurrences
# of pattern in it. O(n + m) time, O(m) space.


class Solution:
    def countMatchingSubarrays(self, nums: list[int], pattern: list[int]) -> int:
        table = prefix_table(pattern)
        matched = count = 0  # The steps read so far end with pattern[:matched].
        for i in range(1, len(nums)):
            step = (nums[i] > nums[i - 1]) - (nums[i] < nums[i - 1])
            while matched > 0 and step != pattern[matched]:
                matched = table[matched - 1]
            if step == pattern[matched]:
                matched += 1
            if matched == len(pattern):
                count += 1
                matched = table[matched - 1]  # Not 0: the next match may begin inside this one.
        return count


def prefix_table(pattern: list[int]) -> list[int]:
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
