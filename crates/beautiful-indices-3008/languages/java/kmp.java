// List every start of a and of b. Then use two pointers: both lists ascend, so the second, which
// never goes back, finds a neighbour for each entry of the first. O(n + m) time and space.

import java.util.ArrayList;
import java.util.List;

class Solution {
    public List<Integer> beautifulIndices(String s, String a, String b, int k) {
        List<Integer> starts = occurrences(s, a.toCharArray());
        List<Integer> others = occurrences(s, b.toCharArray());
        List<Integer> near = new ArrayList<>();
        int at = 0; // Those before it are too far left, for every later start too.
        for (int start : starts) {
            while (at < others.size() && others.get(at) < start - k) at++;
            if (at < others.size() && others.get(at) <= start + k) near.add(start);
        }
        return near;
    }

    private static List<Integer> occurrences(String text, char[] pattern) {
        int[] table = prefixTable(pattern);
        List<Integer> starts = new ArrayList<>();
        for (int end = 0, matched = 0; end < text.length(); end++) {
            char character = text.charAt(end);
            while (matched > 0 && character != pattern[matched]) {
                matched = table[matched - 1];
            }
            if (character == pattern[matched]) matched++;
            if (matched == pattern.length) {
                starts.add(end + 1 - matched);
                matched = table[matched - 1]; // Not 0: the next match may begin inside this one.
            }
        }
        return starts;
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
    private static int[] prefixTable(char[] pattern) {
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
