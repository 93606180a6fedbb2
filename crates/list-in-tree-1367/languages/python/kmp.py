# Every path from the root is a haystack. Search down the tree, and hand each child the length
# that is matched at its parent. O(n + m) time on a chain, but O(n * m) at worst.


class Solution:
    def isSubPath(self, head: ListNode | None, root: TreeNode | None) -> bool:
        needle = []
        while head:
            needle.append(head.val)
            head = head.next
        if not needle:
            return True
        table = prefix_table(needle)
        waiting = [(root, 0)]
        while waiting:
            node, matched = waiting.pop()
            if node is None:
                continue
            while matched > 0 and node.val != needle[matched]:
                matched = table[matched - 1]
            if node.val == needle[matched]:
                matched += 1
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
