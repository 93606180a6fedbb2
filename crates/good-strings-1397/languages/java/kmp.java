// All that matters about a prefix is how many characters of evil it ends with. The table makes
// that an automaton, so count the prefixes in each state: a digit DP. O(26nm) time, O(26m) space.

import java.util.Arrays;

class Solution {
    public int findGoodStrings(int n, String s1, String s2, String evil) {
        int[] table = prefixTable(evil);
        // next[matched][character] is the state after that character.
        int[][] next = new int[evil.length()][26];
        for (int matched = 0; matched < next.length; matched++) {
            // A mismatch goes wherever the same character goes from the border.
            if (matched > 0) next[matched] = next[table[matched - 1]].clone();
            next[matched][evil.charAt(matched) - 'a'] = matched + 1;
        }
        long upToLast = countBelow(s2, next) + (s2.contains(evil) ? 0 : 1);
        return (int) ((upToLast + MODULUS - countBelow(s1, next)) % MODULUS);
    }

    private static final long MODULUS = 1_000_000_007;

    private static long countBelow(String bound, int[][] next) {
        int whole = next.length; // The state in which evil has occurred. Nothing leaves it.
        long[] below = new long[whole + 1]; // By state, the prefixes less than the bound's.
        int tight = 0; // The state of the tight prefix: the bound's own.
        for (char limit : bound.toCharArray()) {
            long[] longer = new long[whole + 1];
            for (int from = 0; from < whole; from++) {
                for (int state : next[from]) longer[state] += below[from] % MODULUS;
            }
            if (tight < whole) {
                for (int character = 0; character < limit - 'a'; character++)
                    longer[next[tight][character]]++;
                tight = next[tight][limit - 'a'];
            }
            below = longer;
        }
        return Arrays.stream(below, 0, whole).sum() % MODULUS;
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
