// Try to follow the list down from each node in turn. O(n * m) time, O(n) space.

class Solution {
public:
    bool isSubPath(ListNode* head, TreeNode* root) {
        if (startsAt(head, root)) return true;
        if (!root) return false;
        return isSubPath(head, root->left) || isSubPath(head, root->right);
    }

private:
    static bool startsAt(ListNode* wanted, TreeNode* node) {
        if (!wanted) return true;
        if (!node || node->val != wanted->val) return false;
        return startsAt(wanted->next, node->left) || startsAt(wanted->next, node->right);
    }
};
