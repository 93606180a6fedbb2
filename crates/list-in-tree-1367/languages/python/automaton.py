# Work out once where each value leads from each matched length. Then a node takes one lookup, and
# no fallback. O(n + m) time and space.


class Solution:
    def isSubPath(self, head: ListNode | None, root: TreeNode | None) -> bool:
        needle = []
        while head:
            needle.append(head.val)
            head = head.next
        if not needle:
            return True
        table = prefix_table(needle)
        after: list[dict[int, int]] = []  # A value's next matched length, unless that is 0.
        for matched, value in enumerate(needle):
            # A mismatch goes wherever the same value goes from the border.
            after.append(after[table[matched - 1]].copy() if matched > 0 else {})
            after[matched][value] = matched + 1
        waiting = [(root, 0)]
        while waiting:
            node, matched = waiting.pop()
            if node is None:
                continue
            matched = after[matched].get(node.val, 0)
            if matched == len(needle):
                return True
            waiting += [(node.right, matched), (node.left, matched)]
        return False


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
