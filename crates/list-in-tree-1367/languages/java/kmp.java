// Every path from the root is a haystack. Search down the tree, and hand each child the length
// that is matched at its parent. O(n + m) time on a chain, but O(n * m) at worst.

import java.util.ArrayList;
import java.util.List;

class Solution {
    public boolean isSubPath(ListNode head, TreeNode root) {
        List<Integer> values = new ArrayList<>();
        for (; head != null; head = head.next) values.add(head.val);
        int[] needle = values.stream().mapToInt(Integer::intValue).toArray();
        if (needle.length == 0) return true;
        return search(root, 0, needle, prefixTable(needle));
    }

    private static boolean search(TreeNode node, int matched, int[] needle, int[] table) {
        if (node == null) return false;
        while (matched > 0 && node.val != needle[matched]) {
            matched = table[matched - 1];
        }
        if (node.val == needle[matched]) matched++;
        if (matched == needle.length) return true;
        if (search(node.left, matched, needle, table)) return true;
        return search(node.right, matched, needle, table);
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
    private static int[] prefixTable(int[] pattern) {
        int[] table = new int[pattern.length];
        for (int end = 1, border = 0; end < pattern.length; end++) {
            while (border > 0 && pattern[end] != pattern[border]) {
                border = table[border - 1];
            }
            if (pattern[end] == pattern[border]) border++;
            table[end] = border;
        }
        return table;
    }
}
