// The steps from each number to the next are a text over three symbols. Count the occurrences
// of pattern in it. O(n + m) time, O(m) space.

class Solution {
    public int countMatchingSubarrays(int[] nums, int[] pattern) {
        int[] table = prefixTable(pattern);
        int matched = 0, count = 0; // The steps read so far end with `matched` of the pattern's.
        for (int i = 1; i < nums.length; i++) {
            int step = Integer.signum(nums[i] - nums[i - 1]);
            while (matched > 0 && step != pattern[matched]) {
                matched = table[matched - 1];
            }
            if (step == pattern[matched]) matched++;
            if (matched == pattern.length) {
                count++;
                matched = table[matched - 1]; // Not 0: the next match may begin inside this one.
            }
        }
        return count;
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
