// Serialise each tree in preorder, with a mark for every missing child. No other tree reads the
// same, and a subtree is a subarray, so search for one sequence in the other. O(n + m)
// time and space.

import java.util.Stack;
import java.util.stream.IntStream;

class Solution {
    public boolean isSubtree(TreeNode root, TreeNode subRoot) {
        int[] pattern = preorder(subRoot), table = prefixTable(pattern);
        int matched = 0; // The entries read so far end with this many of the pattern's.
        for (int entry : preorder(root)) {
            while (matched > 0 && entry != pattern[matched]) {
                matched = table[matched - 1];
            }
            if (entry == pattern[matched]) matched++;
            if (matched == pattern.length) return true;
        }
        return false;
    }

    private static int[] preorder(TreeNode root) {
        IntStream.Builder sequence = IntStream.builder();
        Stack<TreeNode> waiting = new Stack<>(); // Unlike ArrayDeque, it can hold null.
        waiting.push(root);
        while (!waiting.isEmpty()) {
            TreeNode node = waiting.pop();
            sequence.add(node == null ? Integer.MIN_VALUE : node.val); // No value is this small.
            if (node != null) {
                waiting.push(node.right);
                waiting.push(node.left);
            }
        }
        return sequence.build().toArray();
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
