// List every start of a and of b. Then use two pointers: both lists ascend, so the second, which
// never goes back, finds a neighbour for each entry of the first. O(n + m) time and space.

import java.util.ArrayList;
import java.util.List;

class Solution {
    public List<Integer> beautifulIndices(String s, String a, String b, int k) {
        List<Integer> starts = occurrences(s, a);
        List<Integer> others = occurrences(s, b);
        List<Integer> near = new ArrayList<>();
        int at = 0; // Those before it are too far left, for every later start too.
        for (int start : starts) {
            while (at < others.size() && others.get(at) < start - k) at++;
            if (at < others.size() && others.get(at) <= start + k) near.add(start);
        }
        return near;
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
