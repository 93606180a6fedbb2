// Serialise each tree in preorder, with a mark for every missing child. No other tree reads the
// same, and a subtree is a subarray, so search for one sequence in the other. O(n + m)
// time and space.

#include <climits>
#include <vector>
using namespace std;

class Solution {
public:
    bool isSubtree(TreeNode* root, TreeNode* subRoot) {
        const vector<int> pattern = preorder(subRoot), table = prefixTable(pattern);
        const int m = pattern.size();
        int matched = 0;  // The entries read so far end with this many of the pattern's.
        for (const int entry : preorder(root)) {
            while (matched > 0 && entry != pattern[matched]) {
                matched = table[matched - 1];
            }
            if (entry == pattern[matched]) ++matched;
            if (matched == m) return true;
        }
        return false;
    }

private:
    static vector<int> preorder(TreeNode* root) {
        vector<int> sequence;
        for (vector<TreeNode*> waiting{root}; !waiting.empty();) {
            const TreeNode* node = waiting.back();
            waiting.pop_back();
            sequence.push_back(node ? node->val : INT_MIN);  // No value is this small.
            if (node) waiting.insert(waiting.end(), {node->right, node->left});
        }
        return sequence;
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
    static vector<int> prefixTable(const vector<int>& pattern) {
        const int m = pattern.size();
        vector<int> table(m);
        for (int end = 1, border = 0; end < m; ++end) {
            while (border > 0 && pattern[end] != pattern[border]) {
                border = table[border - 1];
            }
            if (pattern[end] == pattern[border]) ++border;
            table[end] = border;
        }
        return table;
    }
};
