// Find every occurrence of the word. Each adds one copy to the run that ends where it starts.
// O(n + m) time and space.

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

class Solution {
    public int maxRepeating(String sequence, String word) {
        // copies[length] is how many copies in a row the first `length` characters end with.
        int[] copies = new int[sequence.length() + 1];
        for (int start : occurrences(sequence, word)) {
            copies[start + word.length()] = copies[start] + 1;
        }
        return Arrays.stream(copies).max().getAsInt();
    }

    private static List<Integer> occurrences(String haystack, String needle) {
        int[] table = prefixTable(needle);
        List<Integer> starts = new ArrayList<>();
        for (int end = 0, matched = 0; end < haystack.length(); end++) {
            char character = haystack.charAt(end);
            while (matched > 0 && character != needle.charAt(matched)) {
                matched = table[matched - 1];
            }
            if (character == needle.charAt(matched)) matched++;
            if (matched == needle.length()) {
                starts.add(end + 1 - matched);
                matched = table[matched - 1]; // Not 0: the next match may begin inside this one.
            }
        }
        return starts;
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
