// What is left of the word must be its own beginning, so it is a border. Walk down the chain
// of borders, longest first, to one that whole rounds can leave. O(n) time and space.

class Solution {
    public int minimumTimeToInitialState(String word, int k) {
        int n = word.length();
        int[] table = prefixTable(word);
        int border = table[n - 1];
        while (border > 0 && (n - border) % k != 0) {
            border = table[border - 1];
        }
        // Round up: with no border left, the last round may drop fewer than k characters.
        return (n - border + k - 1) / k;
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
    private static int[] prefixTable(String pattern) {
        int[] table = new int[pattern.length()];
        for (int end = 1, border = 0; end < pattern.length(); end++) {
            while (border > 0 && pattern.charAt(end) != pattern.charAt(border)) {
                border = table[border - 1];
            }
            if (pattern.charAt(end) == pattern.charAt(border)) border++;
            table[end] = border;
        }
        return table;
    }
}
