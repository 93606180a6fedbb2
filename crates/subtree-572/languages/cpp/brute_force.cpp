// Compare subRoot with the tree under each node in turn. O(n * m) time, O(n) space.

class Solution {
public:
    bool isSubtree(TreeNode* root, TreeNode* subRoot) {
        if (isSame(root, subRoot)) return true;
        if (!root) return false;
        return isSubtree(root->left, subRoot) || isSubtree(root->right, subRoot);
    }

private:
    static bool isSame(TreeNode* a, TreeNode* b) {
        if (!a || !b) return a == b;
        return a->val == b->val && isSame(a->left, b->left) && isSame(a->right, b->right);
    }
};
