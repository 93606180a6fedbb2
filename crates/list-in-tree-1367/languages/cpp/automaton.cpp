// Work out once where each value leads from each matched length. Then a node takes one lookup, and
// no fallback. O(n + m) time and space.

#include <unordered_map>
#include <vector>
using namespace std;

class Solution {
public:
    bool isSubPath(ListNode* head, TreeNode* root) {
        vector<int> needle;
        for (; head; head = head->next) needle.push_back(head->val);
        const vector<int> table = prefixTable(needle);
        Automaton after(needle.size());  // A value's next matched length, unless that is 0.
        for (size_t matched = 0; matched < needle.size(); ++matched) {
            // A mismatch goes wherever the same value goes from the border.
            if (matched > 0) after[matched] = after[table[matched - 1]];
            after[matched][needle[matched]] = matched + 1;
        }
        return search(root, 0, after);
    }

private:
    using Automaton = vector<unordered_map<int, size_t>>;

    static bool search(TreeNode* node, size_t matched, const Automaton& after) {
        if (matched == after.size()) return true;
        if (!node) return false;
        matched = after[matched].count(node->val) ? after[matched].at(node->val) : 0;
        return search(node->left, matched, after) || search(node->right, matched, after);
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
