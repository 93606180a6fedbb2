// Work out once where each value leads from each matched length. Then a node takes one lookup, and
// no fallback. O(n + m) time and space.

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Solution {
    public boolean isSubPath(ListNode head, TreeNode root) {
        List<Integer> values = new ArrayList<>();
        for (; head != null; head = head.next) values.add(head.val);
        int[] needle = values.stream().mapToInt(Integer::intValue).toArray();
        int[] table = prefixTable(needle);
        // A value's next matched length, unless that is 0.
        List<Map<Integer, Integer>> after = new ArrayList<>();
        for (int matched = 0; matched < needle.length; matched++) {
            // A mismatch goes wherever the same value goes from the border.
            after.add(matched > 0 ? new HashMap<>(after.get(table[matched - 1])) : new HashMap<>());
            after.get(matched).put(needle[matched], matched + 1);
        }
        return search(root, 0, after);
    }

    private static boolean search(TreeNode node, int matched, List<Map<Integer, Integer>> after) {
        if (matched == after.size()) return true;
        if (node == null) return false;
        matched = after.get(matched).getOrDefault(node.val, 0);
        return search(node.left, matched, after) || search(node.right, matched, after);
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
