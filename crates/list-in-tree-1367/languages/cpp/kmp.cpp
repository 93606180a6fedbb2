// Every path from the root is a haystack. Search down the tree, and hand each child the length
// that is matched at its parent. O(n + m) time on a chain, but O(n * m) at worst.

#include <vector>
using namespace std;

class Solution {
public:
    bool isSubPath(ListNode* head, TreeNode* root) {
        vector<int> needle;
        for (; head; head = head->next) needle.push_back(head->val);
        if (needle.empty()) return true;
        return search(root, 0, needle, prefixTable(needle));
    }

private:
    using Numbers = const vector<int>&;

    static bool search(TreeNode* node, size_t matched, Numbers needle, Numbers table) {
        if (!node) return false;
        while (matched > 0 && node->val != needle[matched]) {
            matched = table[matched - 1];
        }
        if (node->val == needle[matched]) ++matched;
        if (matched == needle.size()) return true;
        if (search(node->left, matched, needle, table)) return true;
        return search(node->right, matched, needle, table);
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
