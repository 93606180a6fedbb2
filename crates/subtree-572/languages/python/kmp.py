# Serialise each tree in preorder, with a mark for every missing child. No other tree reads the
# same, and a subtree is a subarray, so search for one sequence in the other. O(n + m)
# time and space.


class Solution:
    def isSubtree(self, root: TreeNode | None, subRoot: TreeNode | None) -> bool:
        pattern = preorder(subRoot)
        table = prefix_table(pattern)
        matched = 0  # The entries read so far end with pattern[:matched].
        for entry in preorder(root):
            while matched > 0 and entry != pattern[matched]:
                matched = table[matched - 1]
            if entry == pattern[matched]:
                matched += 1
            if matched == len(pattern):
                return True
        return False


def preorder(root: TreeNode | None) -> list[int | None]:
    sequence, waiting = [], [root]
    while waiting:
        node = waiting.pop()
        sequence.append(node.val if node else None)
        if node:
            waiting += [node.right, node.left]
    return sequence


def prefix_table(pattern: list[int | None]) -> list[int]:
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
