# Try to follow the list down from each node in turn. O(n * m) time, O(n) space.


class Solution:
    def isSubPath(self, head: ListNode | None, root: TreeNode | None) -> bool:
        if starts_at(head, root):
            return True
        if root is None:
            return False
        return self.isSubPath(head, root.left) or self.isSubPath(head, root.right)


def starts_at(wanted: ListNode | None, node: TreeNode | None) -> bool:
    if wanted is None:
        return True
    if node is None or node.val != wanted.val:
        return False
    return starts_at(wanted.next, node.left) or starts_at(wanted.next, node.right)
